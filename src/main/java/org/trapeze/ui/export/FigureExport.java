package org.trapeze.ui.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.trapeze.figure.Figure;
import org.trapeze.figure.Figures;
import org.trapeze.figure.Framing;
import org.trapeze.figure.ImageSize;
import org.trapeze.figure.Print;
import org.trapeze.io.AtomicFile;
import org.trapeze.ui.dialog.Dialogs;
import org.trapeze.ui.dialog.FileType;
import org.trapeze.ui.support.Clipboards;
import org.trapeze.ui.support.Job;

/** Saves or copies a figure in the background. The settings last from one export to the next. */
public final class FigureExport {
  private static final FileType PNG = new FileType("PNG image", "png");

  final PrintSettings settings = new PrintSettings();
  final StringProperty title = new SimpleStringProperty("");
  final BooleanProperty open = new SimpleBooleanProperty();

  private final Dialogs dialogs;
  private final Consumer<String> feedback;
  private Figure figure = Figures.notice("");
  private Framing framing = Framing.WHOLE;

  /** Takes where to ask, and where to tell that an export is under way or done. */
  public FigureExport(Dialogs dialogs, Consumer<String> feedback) {
    this.dialogs = dialogs;
    this.feedback = feedback;
  }

  /** Opens the preview of a figure, as it is framed in the window. */
  public void offer(Figure shown, Framing seen) {
    take(shown, seen);
    open.set(true);
  }

  /** Copies a figure at once, with the last good settings. */
  public void copy(Figure shown, Framing seen) {
    copy(new Print(shown, seen, settings.size().orElse(ImageSize.DEFAULT), settings.paper.get()));
  }

  /** Returns what would be exported, unless the settings are wrong. */
  Optional<Print> print() {
    Figure titled = figure.withTitle(title.get().strip());
    return settings.size().map(size -> new Print(titled, framing, size, settings.paper.get()));
  }

  void copy() {
    print().ifPresent(this::copy);
    close();
  }

  void save() {
    Optional<Print> print = print();
    String name = FileNames.suggest(figure.title(), "png");
    close();
    print.ifPresent(
        chosen ->
            dialogs
                .chooseFileToSave("Export Figure", name, List.of(PNG))
                .ifPresent(file -> save(chosen, file)));
  }

  /** Lets go of the figure, which holds a whole result. */
  void close() {
    open.set(false);
    take(Figures.notice(""), Framing.WHOLE);
  }

  private void take(Figure shown, Framing seen) {
    figure = shown;
    framing = seen;
    title.set(shown.title());
  }

  private void save(Print print, Path file) {
    new FileExport(dialogs, feedback)
        .start("The figure", file, () -> AtomicFile.write(file, print::writePng));
  }

  private void copy(Print print) {
    new Job("copy-figure", cause -> dialogs.showError("The figure could not be copied", cause))
        .start(
            run -> print.image(),
            image -> {
              Clipboards.copy(image);
              feedback.accept("Copied the figure");
            });
  }
}
