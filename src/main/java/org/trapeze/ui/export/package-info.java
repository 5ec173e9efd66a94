/** Saves and copies figures, with a preview, and saves results as tables. */
@Internal
@NullMarked
package org.trapeze.ui.export;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
