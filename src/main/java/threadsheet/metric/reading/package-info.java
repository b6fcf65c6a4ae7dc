/** Reads metric callouts. Not part of the Java API. */
@NullMarked
package threadsheet.metric.reading;

import org.jspecify.annotations.NullMarked;
