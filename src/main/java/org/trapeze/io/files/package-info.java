/**
 * Opens and saves files. {@code ProblemFiles} tells a file's format and hands it to the reader of
 * JSON, DIMACS or tables; {@code ProblemFormat} writes each format. {@code PlanReader} reads a plan
 * of shipments, and {@code Samples} lists the bundled problems.
 */
@Internal
@NullMarked
package org.trapeze.io.files;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
