package org.trapeze.io.draft;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.trapeze.fuzzy.notation.NotationAnswer;
import org.trapeze.fuzzy.notation.NotationQuestion;

/**
 * A question about a table's notation, whose answer would settle some of its bad cells at once.
 *
 * @param question what is in doubt
 * @param example the first such cell
 * @param cells how many there are
 * @param parses the answers that fit, each with what the example would then be, such as "1200"
 */
public record TableDoubt(
    NotationQuestion question, BadCell example, int cells, Map<NotationAnswer, String> parses) {
  /** Copies the parses, of which there is at least one, into the order of the answers. */
  public TableDoubt {
    parses = Collections.unmodifiableMap(new EnumMap<>(parses));
  }

  /** Returns one line for the command line, which names the options that answer the question. */
  String message() {
    String options =
        parses.keySet().stream()
            .map(answer -> question.option() + " " + answer.id())
            .collect(Collectors.joining(" or "));
    return example.message()
        + (cells == 1 ? ". Or use " : ". To settle the " + cells + " such cells at once, use ")
        + options;
  }
}
