/**
 * The command line. {@code Main} opens the window, or hands the arguments to {@code Commands},
 * which parses them and runs one of the commands that {@code TrapezeCommand} lists. Options that
 * several commands share are picocli mixins, and {@code Terminal} has the standard streams.
 */
@Internal
@NullMarked
package org.trapeze.cli;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
