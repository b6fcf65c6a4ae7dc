/** The Calc bridge. It runs in LibreOffice's own Java, passes calls to the server, and knows nothing about threads. */
@NullMarked
package threadsheet.calc;

import org.jspecify.annotations.NullMarked;
