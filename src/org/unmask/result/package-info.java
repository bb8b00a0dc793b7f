/** What an analysis has to say, apart from how it is shown: sections of text, figures, and how it was made. */
package org.unmask.result;
