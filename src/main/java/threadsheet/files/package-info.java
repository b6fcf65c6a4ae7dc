/** Writing files so that nothing is lost. */
@NullMarked
package threadsheet.files;

import org.jspecify.annotations.NullMarked;
