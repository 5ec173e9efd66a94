package org.trapeze.ui.results;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.layout.HBox;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.fuzzy.Curve;
import org.trapeze.ui.controls.ToggleBar;
import org.trapeze.wording.Terms;

/** Chooses the curve that is read: µ or ν. */
final class CurveButtons extends HBox {
  /** Takes the prefix of its ids. */
  CurveButtons(String id, ResultSelection selection) {
    super(
        new ToggleBar<>(
                id,
                List.of(Curve.values()),
                selection.end.map(Pick.OfEnd::curve),
                curve -> selection.chooseLevel(curve, selection.end.get().alpha()))
            .named(Terms::symbol, curve -> "Read the curve of " + Terms.curve(curve)));
    setAlignment(Pos.CENTER);
    setMinWidth(USE_PREF_SIZE);
  }
}
