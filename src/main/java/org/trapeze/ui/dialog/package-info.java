/** The questions that view models put to the user. */
@Internal
@NullMarked
package org.trapeze.ui.dialog;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
