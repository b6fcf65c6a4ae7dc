/** The named values of a thread, and the one data sheet that is built on them. Not part of the Java API. */
@NullMarked
package threadsheet.shop.sheet;

import org.jspecify.annotations.NullMarked;
