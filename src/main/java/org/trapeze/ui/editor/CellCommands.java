package org.trapeze.ui.editor;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.io.draft.Field;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.editor.model.Axis;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.CheckedDraft;
import org.trapeze.ui.editor.model.EditorSheet;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.Layer;
import org.trapeze.ui.editor.model.Selection;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Sentence;

/** The commands that write into the selected cells. Each is one step of the history. */
final class CellCommands {
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  private final EditorViewModel editor;
  private final Dialogs dialogs;
  private final Consumer<String> notices;
  private String lastPercentage = "10";

  CellCommands(EditorViewModel editor, Dialogs dialogs, Consumer<String> notices) {
    this.editor = editor;
    this.dialogs = dialogs;
    this.notices = notices;
  }

  /** Empties the selection. A heading that was clicked to select its numbers keeps its name. */
  void clear() {
    Selection selection = editor.selection();
    boolean numbers = selection.cells().anyMatch(cell -> !isName(cell));
    editor.write(
        selection
            .cells()
            .filter(cell -> !numbers || editor.sheet().role(cell) != EditorSheet.Role.NAME),
        cell -> "");
  }

  /** Enters the text being typed into every selected cell of the active cell's kind. */
  void fillWithTyped() {
    String text = editor.typedProperty().get().strip();
    boolean names = isName(editor.selection().active());
    editor.cancelTyping();
    editor.write(editor.selection().cells().filter(cell -> isName(cell) == names), cell -> text);
  }

  /** Copies the selection's first line over its others, or the line before into a single one. */
  void fill(Axis axis) {
    editor.commitTyping();
    EditorSheet sheet = editor.sheet();
    Selection selection = editor.selection();
    int first = axis.line(selection.topLeft());
    int from = Math.max(1, first == axis.line(selection.bottomRight()) ? first - 1 : first);
    editor.write(
        selection
            .cells()
            .filter(cell -> sheet.field(cell).isPresent())
            .filter(cell -> sheet.field(axis.onLine(cell, from)).isPresent()),
        cell -> sheet.text(axis.onLine(cell, from)));
  }

  void forbid() {
    List<CellPosition> routes =
        editor
            .selection()
            .cells()
            .filter(cell -> editor.sheet().role(cell) == EditorSheet.Role.ROUTE)
            .toList();
    if (routes.isEmpty()) {
      notices.accept("Select the routes to forbid.");
      return;
    }
    if (editor.sheet().layer() == Layer.DENOMINATORS) {
      editor.show(Layer.COSTS);
    }
    editor.write(routes.stream(), cell -> Notation.FORBIDDEN);
  }

  /** Asks for a percentage, and turns each selected crisp number into a triangle that wide. */
  void makeFuzzy() {
    editor.commitTyping();
    Map<CellPosition, BigDecimal> crisp = crispNumbers();
    if (crisp.isEmpty()) {
      notices.accept("The selection has no crisp number to make fuzzy.");
      return;
    }
    String headline = "Make " + Sentence.count(crisp.size(), "crisp number") + " fuzzy";
    Optional<String> answer =
        dialogs.askText(headline, "Spread on each side, in per cent", lastPercentage);
    if (answer.isEmpty()) {
      return;
    }
    Optional<BigDecimal> share = share(answer.get());
    if (share.isEmpty()) {
      dialogs.showError(
          "No cell was changed",
          "The spread must be a number above 0 and at most 100, not "
              + Excerpt.quoted(answer.get())
              + ".");
      return;
    }
    lastPercentage = answer.get();
    editor.write(
        crisp.keySet().stream(),
        cell -> triangle(Objects.requireNonNull(crisp.get(cell)), share.get()));
  }

  private Map<CellPosition, BigDecimal> crispNumbers() {
    CheckedDraft checked = editor.checkedProperty().getValue();
    Map<CellPosition, BigDecimal> crisp = new HashMap<>();
    for (CellPosition cell : editor.selection().cells().toList()) {
      editor
          .sheet()
          .field(cell)
          .filter(field -> field.kind() != Field.Kind.MINIMUM)
          .flatMap(checked::number)
          .filter(FuzzyNumber::isCrisp)
          .ifPresent(number -> crisp.put(cell, BigDecimal.valueOf(number.middle())));
    }
    return crisp;
  }

  private static Optional<BigDecimal> share(String percentage) {
    double number = Notation.crisp(percentage.replaceAll("[%±]", "")).orElse(0);
    return number > 0 && number <= HUNDRED.doubleValue()
        ? Optional.of(BigDecimal.valueOf(number).divide(HUNDRED, MathContext.DECIMAL64))
        : Optional.empty();
  }

  /** Works in decimals, so that 1.1 ± 10% reads 0.99 and not 0.9900000000000001. */
  private static String triangle(BigDecimal peak, BigDecimal share) {
    BigDecimal spread = peak.abs().multiply(share);
    return Notation.print(
        FuzzyNumber.of(
            peak.subtract(spread).doubleValue(),
            peak.doubleValue(),
            Math.min(Double.MAX_VALUE, peak.add(spread).doubleValue())));
  }

  private boolean isName(CellPosition cell) {
    return editor.sheet().field(cell).isEmpty();
  }
}
