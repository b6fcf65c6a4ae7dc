/** ACME (ASME B1.5) and Stub ACME (B1.8) threads. Start at {@link threadsheet.acme.AcmeThread}. */
@NullMarked
package threadsheet.acme;

import org.jspecify.annotations.NullMarked;
