/** The command line: argument parsing and printing only. */
@NullMarked
package threadsheet.cli;

import org.jspecify.annotations.NullMarked;
