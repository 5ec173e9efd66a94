package org.trapeze.ui.controls;

import static org.trapeze.wording.Numerals.SCREEN;

import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.Tooltip;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Tone;
import org.trapeze.io.report.format.Value;

/** One cell of a report's table, in its tone. Text that is cut short shows whole in a tooltip. */
final class ReportCell extends TableCell<Integer, Datum> {
  ReportCell() {
    setOnMouseEntered(event -> setTooltip(wholeText()));
  }

  static boolean isBold(Datum datum) {
    return datum.tone() == Tone.STRONG || datum.tone() == Tone.WARNING;
  }

  @Override
  protected void updateItem(@Nullable Datum item, boolean empty) {
    super.updateItem(item, empty);
    Datum datum = item == null || empty ? Datum.BLANK : item;
    setText(datum.text(SCREEN));
    setTooltip(null);
    for (Tone tone : Tone.values()) {
      pseudoClassStateChanged(
          PseudoClass.getPseudoClass(Controls.idOf(tone)), tone == datum.tone());
    }
  }

  private @Nullable Tooltip wholeText() {
    String whole =
        getItem() != null && getItem().value() instanceof Value.Name name ? name.name() : getText();
    return lookup(".text") instanceof Text drawn && !drawn.getText().equals(whole)
        ? Controls.tooltip(whole)
        : null;
  }
}
