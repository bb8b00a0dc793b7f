/** The command line's files: reading CSV as people save it, writing CSV, and replacing a folder's results safely. */
package org.unmask.cli.csv;
