package org.trapeze.ui.editor;

import java.util.Optional;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.Parsed;
import org.trapeze.io.draft.BadCell;
import org.trapeze.io.draft.Field;
import org.trapeze.problem.Problem;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.CheckedDraft;
import org.trapeze.ui.editor.model.EditorSheet;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.Typing;
import org.trapeze.wording.Sentence;

/**
 * What the pane under the grid says about the active cell.
 *
 * @param place which cell it is
 * @param text its whole text
 * @param meaning how the text is understood, or why it is not
 * @param bad whether the text was refused
 * @param number the number to plot, unless it is crisp
 */
record CellDetails(
    String place, String text, String meaning, boolean bad, Optional<FuzzyNumber> number) {
  private static final String HINT =
      "Type a number such as 12, an interval [10, 14] or a triangle (8, 10, 14)";

  static CellDetails of(EditorViewModel editor) {
    EditorSheet sheet = editor.sheet();
    CellPosition cell = editor.selection().active();
    boolean typing = editor.typingProperty().getValue() != Typing.NONE;
    String text = typing ? editor.typedProperty().get() : sheet.text(cell);
    CellDetails plain = new CellDetails(sheet.describe(cell), text, "", false, Optional.empty());
    Optional<Field> field = sheet.field(cell);
    if (field.isEmpty()) {
      return plain.meaning(advice(sheet, cell));
    }
    boolean cost = field.get().kind() == Field.Kind.COST;
    CellDetails hint = plain.meaning(HINT + (cost ? ", or M to forbid the route" : ""));
    CheckedDraft checked = editor.checkedProperty().getValue();
    if (typing) {
      return Notation.parse(text) instanceof Parsed.Value value
          ? checked
              .misfit(field.get(), value.number())
              .map(plain::refusing)
              .orElseGet(() -> plain.showing(value.number()))
          : hint;
    }
    if (sheet.draft().isLeftOut(field.get())) {
      return plain.meaning(meaningOf(field.get().kind()) + ". Leave it empty for none");
    }
    Optional<BadCell> fault = checked.fault(field.get());
    if (fault.isPresent()) {
      return text.isBlank() ? hint : plain.refusing(fault.get().cause());
    }
    if (checked.problem().filter(Problem::isCrisp).isPresent()
        && checked.number(field.get()).isPresent()) {
      return plain.meaning(
          "Every number is exact. To make some uncertain, click a heading such as Demand, or type a range such as [10, 14]");
    }
    return checked
        .number(field.get())
        .map(plain::showing)
        .orElse(plain.meaning("A forbidden route: nothing is shipped on it"));
  }

  /** Says what a kind of limit is. */
  static String meaningOf(Field.Kind limit) {
    return switch (limit) {
      case CAPACITY -> "The most that the route may carry";
      case MINIMUM -> "The least that the route must carry";
      case DEPOT_CAPACITY -> "The most that may pass through the depot";
      default -> "The price of each unit of demand that is not delivered";
    };
  }

  private static String advice(EditorSheet sheet, CellPosition cell) {
    return switch (sheet.role(cell)) {
      case NAME -> "Type to rename it";
      case END -> "Type the name of a source, a depot or a destination";
      default -> {
        if (!sheet.limits(cell).isEmpty()) {
          yield "What comes in goes out, so it has no supply and no demand";
        }
        yield sheet.draft().isTable() && cell.equals(new CellPosition(0, 0))
            ? "Paste a whole table here, or anywhere in the grid"
            : "";
      }
    };
  }

  private CellDetails meaning(String clause) {
    return new CellDetails(
        place, text, clause.isEmpty() ? "" : Sentence.of(clause), false, Optional.empty());
  }

  private CellDetails refusing(String cause) {
    return new CellDetails(place, text, Sentence.of(cause), true, Optional.empty());
  }

  private CellDetails showing(FuzzyNumber value) {
    String words = NumberInWords.of(value);
    return new CellDetails(
        place,
        text,
        words.equals("exactly " + text) ? "" : Sentence.of(words),
        false,
        Optional.of(value).filter(shown -> !shown.isCrisp()));
  }
}
