/** The ISO tables that metric threads share with the families defined from them. Not part of the Java API. */
@NullMarked
package threadsheet.metric.tables;

import org.jspecify.annotations.NullMarked;
