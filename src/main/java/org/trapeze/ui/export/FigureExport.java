package org.trapeze.ui.export;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.drawing.Viewport;
import org.trapeze.figure.export.ImageFormat;
import org.trapeze.figure.export.ImageSize;
import org.trapeze.figure.export.PageLayout;
import org.trapeze.figure.export.PrintableFigure;
import org.trapeze.ui.controls.BackgroundTask;
import org.trapeze.ui.controls.Clipboards;
import org.trapeze.wording.Sentence;

/** Saves or copies a figure in the background. The settings last from one export to the next. */
public final class FigureExport {
  final PrintSettings settings = new PrintSettings();
  final StringProperty title = new SimpleStringProperty("");
  final StringProperty horizontalTitle = new SimpleStringProperty("");
  final StringProperty verticalTitle = new SimpleStringProperty("");
  final BooleanProperty open = new SimpleBooleanProperty();

  /** What would be exported: nothing while a setting is wrong, or while no figure is offered. */
  final ObjectProperty<Optional<PageLayout>> page = new SimpleObjectProperty<>(Optional.empty());

  /** What the file will measure, or what is wrong. */
  final StringProperty summary = new SimpleStringProperty("");

  private final FileExport files;
  private Optional<Figure> figure = Optional.empty();
  private Viewport viewport = Viewport.WHOLE;

  public FigureExport(FileExport files) {
    this.files = files;
    Stream.concat(settings.all().stream(), Stream.of(title, horizontalTitle, verticalTitle))
        .forEach(setting -> setting.subscribe(this::layOut));
  }

  /** Opens the preview of a figure, as it is seen in the window. */
  public void offer(Figure shown, Viewport seen) {
    title.set(shown.title());
    horizontalTitle.set(shown.axisTitle(Figure.Axis.HORIZONTAL, seen));
    verticalTitle.set(shown.axisTitle(Figure.Axis.VERTICAL, seen));
    figure = Optional.of(shown);
    viewport = seen;
    layOut();
    open.set(true);
  }

  /** Copies a figure at once, with the last settings unless one of them is wrong. */
  public void copy(Figure shown, Viewport seen) {
    PrintableFigure print;
    try {
      print = settings.apply(shown, seen);
    } catch (IllegalArgumentException wrong) {
      print =
          new PrintableFigure(
              shown, seen, ImageSize.DEFAULT, settings.background.get(), Optional.empty());
    }
    copy(print.layOut());
  }

  void copy() {
    page.get().ifPresent(this::copy);
    close();
  }

  /** The chosen format is offered first, but the extension of the file's name decides. */
  void save() {
    Optional<PageLayout> chosen = page.get();
    String subject = figure.map(Figure::title).orElse("");
    close();
    chosen.ifPresent(
        laidOut ->
            files.save(
                "Export Figure",
                subject,
                settings.format.get(),
                ImageFormat.values(),
                (as, out) -> as.write(laidOut, out)));
  }

  /** Lets go of the figure, which holds a whole result. */
  void close() {
    open.set(false);
    figure = Optional.empty();
    page.set(Optional.empty());
  }

  private void layOut() {
    if (figure.isEmpty()) {
      return;
    }
    Figure titled = figure.get().withTitle(title.getValueSafe().strip());
    titled = retitled(titled, Figure.Axis.HORIZONTAL, horizontalTitle);
    titled = retitled(titled, Figure.Axis.VERTICAL, verticalTitle);
    PrintableFigure print;
    try {
      print = settings.apply(titled, viewport);
    } catch (IllegalArgumentException wrong) {
      page.set(Optional.empty());
      summary.set(Sentence.of(String.valueOf(wrong.getMessage())));
      return;
    }
    PageLayout laidOut = print.layOut();
    page.set(Optional.of(laidOut));
    summary.set(settings.summary(laidOut));
  }

  /** An untouched field leaves the title to the figure, whose axes may change with its size. */
  private Figure retitled(Figure shown, Figure.Axis axis, StringProperty field) {
    String typed = field.getValueSafe().strip();
    return typed.equals(shown.axisTitle(axis, viewport)) ? shown : shown.withAxisTitle(axis, typed);
  }

  private void copy(PageLayout laidOut) {
    BackgroundTask.of("copy-figure", stopped -> laidOut.image())
        .onSuccess(
            image -> {
              Clipboards.copy(image);
              files.feedback().accept("Copied the figure");
            })
        .onFailure(
            thrown ->
                files
                    .dialogs()
                    .showError("The figure could not be copied", BackgroundTask.cause(thrown)))
        .start();
  }
}
