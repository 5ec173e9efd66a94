/**
 * What a sweep finds: immutable levels, ranges and witnesses, and what can be read from them.
 *
 * <p>Programs read these types. Only Trapeze constructs them, and later releases may add parts.
 */
@NullMarked
package org.trapeze.result;

import org.jspecify.annotations.NullMarked;
