/** Text to thread: a tokenizer, a small grammar, and a reading for each family. Start at {@link threadsheet.callout.Callout}. */
@NullMarked
package threadsheet.callout;

import org.jspecify.annotations.NullMarked;
