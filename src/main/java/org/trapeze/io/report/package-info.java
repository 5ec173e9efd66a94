/**
 * The answers, as tables for people and for other programs. Each {@link
 * org.trapeze.io.report.Report} describes its tables once, and the package {@code format} sets them
 * in every format; start at {@code ResultReport}. The window shows the same tables. {@code Summary}
 * is the report that is handed on, which draws on a result, the plans and the drivers.
 */
@Internal
@NullMarked
package org.trapeze.io.report;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
