/** What life data and histories share. Each has its own package below this one. */
package org.unmask.data;
