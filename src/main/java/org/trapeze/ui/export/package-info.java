/**
 * Saves files in the background, through {@link org.trapeze.ui.export.FileExport}. A figure first
 * gets a preview with its print settings, which {@link org.trapeze.ui.export.FigureExport} holds.
 */
@Internal
@NullMarked
package org.trapeze.ui.export;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
