/**
 * What the window keeps on disk: the open problem, its recovery copy, and the user's settings.
 * Start at {@link org.trapeze.ui.document.Document}, which knows the problem's file and whether it
 * is saved.
 */
@Internal
@NullMarked
package org.trapeze.ui.document;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
