package org.trapeze.ui.export;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.trapeze.figure.drawing.Background;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.drawing.Viewport;
import org.trapeze.figure.export.ImageFormat;
import org.trapeze.figure.export.ImageSize;
import org.trapeze.figure.export.LetteringSize;
import org.trapeze.figure.export.PageLayout;
import org.trapeze.figure.export.PrintableFigure;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.wording.Sentence;

/** The size, resolution, lettering, format and background of exported figures, as typed. */
final class PrintSettings {
  final StringProperty width = new SimpleStringProperty();

  /** Empty for the height that the figure needs. */
  final StringProperty height = new SimpleStringProperty();

  final StringProperty dpi = new SimpleStringProperty("300");

  /** In points, or empty for what suits the size. */
  final StringProperty lettering = new SimpleStringProperty("");

  final ObjectProperty<ImageFormat> format = new SimpleObjectProperty<>(ImageFormat.PNG);
  final ObjectProperty<Background> background = new SimpleObjectProperty<>(Background.WHITE);

  final BooleanProperty notes = new SimpleBooleanProperty(true);

  PrintSettings() {
    choose(SizePreset.STANDARD);
  }

  List<Observable> all() {
    return List.of(width, height, dpi, lettering, format, background, notes);
  }

  void choose(SizePreset preset) {
    width.set(preset.width);
    height.set(preset.height);
  }

  Optional<SizePreset> preset() {
    return Stream.of(SizePreset.values())
        .filter(preset -> preset.width.equals(text(width)) && preset.height.equals(text(height)))
        .findFirst();
  }

  /**
   * Returns the figure with these settings.
   *
   * @throws IllegalArgumentException if a field is wrong, with a clause for the user
   */
  PrintableFigure apply(Figure figure, Viewport viewport) {
    boolean fitted = text(height).isEmpty();
    ImageSize size =
        new ImageSize(
            length("width", width),
            fitted ? ImageSize.DEFAULT.height() : length("height", height),
            whole("resolution", dpi) / ImageSize.BASE_DPI);
    Optional<LetteringSize> points =
        Optional.of(text(lettering)).filter(text -> !text.isEmpty()).map(PrintSettings::points);
    PrintableFigure print =
        new PrintableFigure(
            notes.get() ? figure : figure.withoutNotes(), viewport, size, background.get(), points);
    return fitted ? print.withFittedHeight() : print;
  }

  /** Says what the file will measure, and where it falls short. */
  String summary(PageLayout page) {
    ImageSize size = page.size();
    String pixels =
        format.get() == ImageFormat.PNG
            ? size.pixelsAcross() + " × " + size.pixelsDown() + " pixels, or "
            : "";
    return pixels
        + ImageSize.millimetres(size.width())
        + " × "
        + ImageSize.millimetres(size.height())
        + " mm in print, with lettering of "
        + LetteringSize.describe(page.magnification())
        + "."
        + page.warnings().stream()
            .map(warning -> " " + Sentence.of(warning))
            .collect(Collectors.joining());
  }

  private static LetteringSize points(String text) {
    return new LetteringSize(
        Notation.crisp(text.replaceFirst(" *pt$", "").replace(',', '.'))
            .orElseThrow(
                () -> new IllegalArgumentException("the lettering must be a number of points")));
  }

  private static int length(String name, StringProperty field) {
    return ImageSize.pixelsOf(text(field)).orElseGet(() -> whole(name, field));
  }

  private static int whole(String name, StringProperty field) {
    if (!text(field).matches("[0-9]{1,9}")) {
      throw new IllegalArgumentException("the " + name + " must be a whole number");
    }
    return Integer.parseInt(text(field));
  }

  private static String text(StringProperty field) {
    return field.getValueSafe().strip();
  }
}
