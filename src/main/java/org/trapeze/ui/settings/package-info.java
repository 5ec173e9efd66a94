/** What the window remembers between runs, and where. */
@Internal
@NullMarked
package org.trapeze.ui.settings;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
