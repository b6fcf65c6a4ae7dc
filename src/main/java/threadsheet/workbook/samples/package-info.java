/** The sample workbooks, written from code so that they cannot go stale. */
@NullMarked
package threadsheet.workbook.samples;

import org.jspecify.annotations.NullMarked;
