/** The catalogue of worksheet functions: cell values, coercion, broadcasting and help. */
@NullMarked
package threadsheet.functions;

import org.jspecify.annotations.NullMarked;
