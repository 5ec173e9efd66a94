/** Writes the model of one end at one level as an LP file, for other solvers to check. */
@Internal
@NullMarked
package org.trapeze.io.lp;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
