/** ISO metric threads: ISO 68-1, 261 and 965-1, and ASME B1.13M off their tables. Start at {@link threadsheet.metric.MetricThread}. */
@NullMarked
package threadsheet.metric;

import org.jspecify.annotations.NullMarked;
