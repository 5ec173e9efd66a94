/** Runs the sweep in the background, with its options, its progress and Stop. */
@Internal
@NullMarked
package org.trapeze.ui.solve;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
