/** A figure in the window, with a live ChartFX chart for each plot of µ and ν. */
@Internal
@NullMarked
package org.trapeze.figure.view;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
