/** A fuzzy transportation problem, and the crisp scenarios and plans within it. */
@NullMarked
package org.trapeze.problem;

import org.jspecify.annotations.NullMarked;
