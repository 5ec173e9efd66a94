/**
 * The main window, with its menus, dialogs and guide. {@link org.trapeze.ui.Window} starts it,
 * {@code Workbench} wires the view models to each other, {@code MainWindow} lays out their views,
 * and {@code Menus} lists their commands. Each feature has a package of its own below this one.
 */
@Internal
@NullMarked
package org.trapeze.ui;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
