/**
 * What the reading and writing of every format share: {@code ByteSource} and {@code TextSource} for
 * input, with its {@code Encoding} and {@code Limits}; {@code AtomicFile} for output; and {@code
 * FileException} for every fault that a user is shown. To open or save a problem, start at {@code
 * files.ProblemFiles}.
 */
@Internal
@NullMarked
package org.trapeze.io;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
