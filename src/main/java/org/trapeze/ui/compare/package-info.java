/** The Compare tab: the published methods side by side, computed in the background. */
@Internal
@NullMarked
package org.trapeze.ui.compare;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
