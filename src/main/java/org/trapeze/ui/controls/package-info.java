/**
 * What the parts of the window share: {@link org.trapeze.ui.controls.Command}s, controls and
 * tables, the {@link org.trapeze.ui.controls.Dialogs} in which view models ask the user, and the
 * {@link org.trapeze.ui.controls.BackgroundTask} that runs all slow work.
 */
@Internal
@NullMarked
package org.trapeze.ui.controls;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
