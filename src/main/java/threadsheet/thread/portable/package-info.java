/** Arithmetic that gives the same bits on the JVM and in JavaScript. Not part of the Java API. */
@NullMarked
package threadsheet.thread.portable;

import org.jspecify.annotations.NullMarked;
