/** What every standard shares: exact lengths, sides, limits, the working, refusals and the interface of a thread. */
@NullMarked
package threadsheet.thread;

import org.jspecify.annotations.NullMarked;
