package org.trapeze.io.draft;

import java.util.Optional;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.notation.Conventions;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.Parsed;

/** Rewrites the cells that only their file, or the user's answers, gave their meaning. */
record DraftRewriter(Draft draft, DraftOrigin origin, ParsedDraft parsed) {
  Draft settled() {
    Draft settled = draft.withTexts(this::settledText);
    if (parsed.problem().isPresent()) {
      return settled;
    }
    ParsedDraft again = settled.read();
    return settled.withTexts(
        field ->
            settled.text(field)
                + (parsed.isBad(field) && !again.isBad(field) ? Conventions.DOUBT : ""));
  }

  private String settledText(Field field) {
    String text = draft.text(field);
    Optional<FuzzyNumber> number = parsed.number(field);
    if (number.isEmpty()) {
      boolean dash =
          !parsed.isBad(field)
              && (!text.isBlank() || field.kind() == Field.Kind.COST)
              && Notation.parse(text) instanceof Parsed.Refused;
      return dash ? Notation.FORBIDDEN : text;
    }
    boolean meansTheSameAlone =
        !origin.stored().test(field)
            && Notation.standsAlone(text)
            && Notation.parse(text).equals(new Parsed.Value(number.get()));
    return meansTheSameAlone ? text : Notation.print(number.get());
  }
}
