/** Reads Unified callouts. Not part of the Java API. */
@NullMarked
package threadsheet.unified.reading;

import org.jspecify.annotations.NullMarked;
