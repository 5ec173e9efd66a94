/** The main window: its start, its menus and bars, and the wiring of its parts. */
@Internal
@NullMarked
package org.trapeze.ui;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
