/** The published methods that the paper compares with, and Monte Carlo sampling. */
@Internal
@NullMarked
package org.trapeze.methods;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
