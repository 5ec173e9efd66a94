/**
 * Trapeze solves transportation problems whose data are fuzzy or intuitionistic fuzzy numbers.
 *
 * <p>The library consists of the packages {@code fuzzy}, {@code problem}, {@code sweep} and {@code
 * result}, less what is marked as internal. Start at {@link org.trapeze.sweep.Sweep}.
 */
@NullMarked
package org.trapeze;

import org.jspecify.annotations.NullMarked;
