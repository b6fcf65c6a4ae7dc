/** The Calc bridge and menu. They run in LibreOffice's own Java, ask the server, and know nothing about threads. */
@NullMarked
package threadsheet.calc;

import org.jspecify.annotations.NullMarked;
