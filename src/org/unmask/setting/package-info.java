/** Settings, each declared once for both front ends, with their checks and the way messages refer to them. */
package org.unmask.setting;
