/** Workbooks through Apache POI: evaluating formulas and recalculating files. Parts lists and samples have packages of their own below. */
@NullMarked
package threadsheet.workbook;

import org.jspecify.annotations.NullMarked;
