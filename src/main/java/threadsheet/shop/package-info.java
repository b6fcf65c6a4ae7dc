/** The shop's questions about a thread: drills, wires, gages, inspection, coating, strength and drawing notes. Lengths given as doubles are in the thread's own unit. */
@NullMarked
package threadsheet.shop;

import org.jspecify.annotations.NullMarked;
