/** Reads a text with the notations of all families. Not part of the Java API. */
@NullMarked
package threadsheet.callout.reader;

import org.jspecify.annotations.NullMarked;
