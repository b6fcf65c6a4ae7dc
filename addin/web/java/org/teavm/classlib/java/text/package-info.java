/** What TeaVM lacks of java.text. It finds a stand-in by this package and the prefix T. */
@NullMarked
package org.teavm.classlib.java.text;

import org.jspecify.annotations.NullMarked;
