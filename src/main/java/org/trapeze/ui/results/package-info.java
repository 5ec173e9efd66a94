/**
 * The right half of the window: a result's figures and tables, and the scenario behind each end.
 */
@Internal
@NullMarked
package org.trapeze.ui.results;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
