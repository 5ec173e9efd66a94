package org.trapeze.io.draft;

import java.util.function.Function;
import java.util.function.Predicate;
import org.trapeze.fuzzy.notation.Dialect;

/**
 * What a draft's file says beyond the text of its cells.
 *
 * @param dialect the file's hint at how numbers are punctuated
 * @param stored whether the file held a field as numbers and not as text, so that it has one parse
 * @param address where a field lies in the file, such as "cell B3"; empty if there is no file
 */
public record DraftOrigin(
    Dialect dialect, Predicate<Field> stored, Function<Field, String> address) {
  static final DraftOrigin TYPED = new DraftOrigin(Dialect.TYPED, field -> false, field -> "");
}
