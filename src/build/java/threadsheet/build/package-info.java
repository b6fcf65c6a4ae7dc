/** Runs at build time only: generates both add-ins from the catalogue and packs the release. */
@NullMarked
package threadsheet.build;

import org.jspecify.annotations.NullMarked;
