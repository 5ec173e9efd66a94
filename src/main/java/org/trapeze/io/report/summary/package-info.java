/** The report for someone who has never heard of α, and the workbook that starts with it. */
@Internal
@NullMarked
package org.trapeze.io.report.summary;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
