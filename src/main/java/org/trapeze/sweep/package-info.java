/** Algorithm 1 of the paper: solves a problem at every level of its curves. */
@NullMarked
package org.trapeze.sweep;

import org.jspecify.annotations.NullMarked;
