/** What the result, comparison and export panes have in common. */
@Internal
@NullMarked
package org.trapeze.ui.support;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
