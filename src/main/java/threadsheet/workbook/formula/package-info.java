/**
 * Reads and calculates spreadsheet formulas. POI supplies most of the built-in functions. Its parser, conversions,
 * lookups and array rules are not used, since they give other results than a spreadsheet does.
 */
@NullMarked
package threadsheet.workbook.formula;

import org.jspecify.annotations.NullMarked;
