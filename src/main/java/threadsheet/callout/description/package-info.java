/**
 * Finds the one callout in a parts list's description or a hole note, and leaves its meaning to the strict reading. Start at
 * {@link threadsheet.callout.description.Description}. Not part of the Java API.
 */
@NullMarked
package threadsheet.callout.description;

import org.jspecify.annotations.NullMarked;
