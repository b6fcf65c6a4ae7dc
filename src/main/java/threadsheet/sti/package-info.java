/** Tapped holes for helical-coil inserts (STI, EG), inch and metric. Not part of the Java API. */
@NullMarked
package threadsheet.sti;

import org.jspecify.annotations.NullMarked;
