/**
 * The problem file ({@code ProblemJsonReader}, {@code ProblemJsonWriter}) and the recovery copy of
 * a draft ({@code DraftStore}), in every version that was released. {@code JsonOutput} also writes
 * the JSON of reports.
 */
@Internal
@NullMarked
package org.trapeze.io.json;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
