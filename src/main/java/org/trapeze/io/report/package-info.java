/** Results, comparisons and simulations, written for people and for other programs. */
@Internal
@NullMarked
package org.trapeze.io.report;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
