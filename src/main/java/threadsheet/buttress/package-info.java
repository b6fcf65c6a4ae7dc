/** Buttress threads of 7 and 45 degrees, ASME B1.9. Start at {@link threadsheet.buttress.ButtressThread}. */
@NullMarked
package threadsheet.buttress;

import org.jspecify.annotations.NullMarked;
