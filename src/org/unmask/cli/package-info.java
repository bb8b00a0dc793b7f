/** The command line: one command for each task, whose options are the task's settings and its files. */
package org.unmask.cli;
