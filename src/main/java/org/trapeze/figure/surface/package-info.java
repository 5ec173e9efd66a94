/**
 * What every figure is painted on: shapes, pens and lines of text, in pixels from the top left.
 * Start at {@code Surface}. Only {@code FontInternals} goes beyond JavaFX's public API.
 */
@Internal
@NullMarked
package org.trapeze.figure.surface;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
