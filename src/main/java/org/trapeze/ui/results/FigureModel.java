package org.trapeze.ui.results;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.drawing.Highlight;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.figure.drawing.Viewport;

/** One figure of the window, with its own zoom and legend switches. */
final class FigureModel {
  final ObjectProperty<Viewport> viewport = new SimpleObjectProperty<>(Viewport.WHOLE);

  final ObservableValue<Figure> figure;
  final ObservableValue<Highlight> highlight;
  private final Consumer<Pick> onPick;
  private final BooleanSupplier unfinished;

  /** Takes what is drawn and pointed out, who hears of a click, and whether more is to come. */
  FigureModel(
      ObservableValue<Figure> figure,
      ObservableValue<Highlight> highlight,
      Consumer<Pick> onPick,
      BooleanSupplier unfinished) {
    this.figure = figure;
    this.highlight = highlight;
    this.onPick = onPick;
    this.unfinished = unfinished;
  }

  /** Acts on a click. */
  void pick(Pick pick) {
    onPick.accept(pick);
  }

  /** Returns the figure for export, which says so if its search is still running. */
  Figure printable() {
    return unfinished.getAsBoolean()
        ? figure.getValue().withNote("Drawn before the search had ended.")
        : figure.getValue();
  }

  /** Shows the whole figure again each time that the value changes. */
  FigureModel unzoomedOnChangeOf(ObservableValue<?> subject) {
    subject.subscribe((before, now) -> viewport.set(viewport.get().unzoomed()));
    return this;
  }
}
