package org.trapeze.ui.results;

import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.Parsed;

/** A number as the user typed it, such as a budget. It is read as a cell is. */
final class TypedNumber {
  final StringProperty text = new SimpleStringProperty("");

  OptionalDouble value() {
    return Notation.crisp(text.get());
  }

  /** Says what is wrong with the text. No text is no fault. */
  Optional<String> fault() {
    if (text.get().isBlank() || value().isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        Notation.parse(text.get()) instanceof Parsed.Refused refused
            ? refused.cause()
            : "give one plain number");
  }
}
