/**
 * The words and the rounded numbers that people read, so that the window, the figures, the reports
 * and the terminal say the same thing in the same way.
 */
@Internal
@NullMarked
package org.trapeze.wording;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
