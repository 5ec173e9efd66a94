/**
 * Runs the sweep in the background, with its options, its progress, Stop and more time. Start at
 * {@link org.trapeze.ui.solve.SolveViewModel}, which keeps the result in step with the table.
 */
@Internal
@NullMarked
package org.trapeze.ui.solve;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
