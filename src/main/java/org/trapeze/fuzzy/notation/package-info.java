/** The typed notation of cells, such as {@code (1, 4, 9)} and {@code 12 ± 2}, read and printed. */
@Internal
@NullMarked
package org.trapeze.fuzzy.notation;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
