/**
 * A problem as text, whose cells may be wrong. Start at {@code Draft}, which holds one text for
 * each {@code Field}. {@code DraftEdit} changes it, and {@code ParsedDraft} turns it into a problem
 * or a list of bad cells. Every reader of files returns an {@code Imported}: a parsed draft with
 * the addresses of its cells and the warnings about its file.
 */
@Internal
@NullMarked
package org.trapeze.io.draft;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
