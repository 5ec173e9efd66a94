package org.trapeze.ui.results;

import java.util.function.BiConsumer;
import javafx.beans.value.ObservableValue;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.drawing.Viewport;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.export.FigureExport;
import org.trapeze.ui.export.FileExport;

/** Exports or copies the figure in view, as long as it is that of the table. */
final class FigureCommands {
  final FigureExport dialog;
  final Command export;
  final Command copy;

  private final ObservableValue<FigureModel> inView;

  FigureCommands(ShownResult shown, ObservableValue<FigureModel> inView, FileExport files) {
    this.inView = inView;
    dialog = new FigureExport(files);
    ObservableValue<Boolean> ready =
        Controls.onlyWhile(shown.isCurrentProperty(), inView.flatMap(model -> model.figure))
            .map(figure -> figure.notice().isEmpty())
            .orElse(false);
    export =
        Command.of("export-figure", "_Export Figure…", () -> handTo(dialog::offer))
            .on("Shortcut+E")
            .when(ready);
    copy =
        Command.of("copy-figure", "_Copy Figure", () -> handTo(dialog::copy))
            .on("Shortcut+Shift+C")
            .when(ready);
  }

  private void handTo(BiConsumer<Figure, Viewport> taker) {
    taker.accept(inView.getValue().printable(), inView.getValue().viewport.get());
  }
}
