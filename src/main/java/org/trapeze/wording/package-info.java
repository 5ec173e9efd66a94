/**
 * The words and the rounded numbers that people read, so that the window, the figures, the reports
 * and the terminal say the same thing in the same way. {@code Numerals} rounds, {@code Terms} names
 * the parts of a result, and {@code Excerpt} makes users' text safe to quote. The other classes
 * each word one subject, such as the answer, a budget or the plans.
 */
@Internal
@NullMarked
package org.trapeze.wording;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
