/** What TeaVM lacks of java.util. It finds a stand-in by this package and the prefix T. */
@NullMarked
package org.teavm.classlib.java.util;

import org.jspecify.annotations.NullMarked;
