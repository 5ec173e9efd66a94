/**
 * The published methods that the paper compares with ({@link Methods}), and Monte Carlo sampling
 * ({@link MonteCarlo}).
 */
@Internal
@NullMarked
package org.trapeze.methods;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
