package org.trapeze.figure.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import javafx.geometry.Dimension2D;
import org.trapeze.figure.drawing.Background;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.drawing.FigureLayout;
import org.trapeze.figure.drawing.Highlight;
import org.trapeze.figure.drawing.Viewport;
import org.trapeze.figure.surface.FontInternals;
import org.trapeze.figure.surface.Recording;
import org.trapeze.figure.surface.Shape;
import org.trapeze.figure.surface.TextLine;
import org.trapeze.figure.view.JavaFxRuntime;
import org.trapeze.wording.Excerpt;

/**
 * A figure as it is to be exported. Any thread may lay it out, once JavaFX runs.
 *
 * <p>A figure is laid out with lettering of one size, and then magnified as a whole. Unless the
 * user chooses the lettering, a large figure gets it larger and a small one smaller.
 */
public record PrintableFigure(
    Figure figure,
    Viewport viewport,
    ImageSize size,
    Background background,
    Optional<LetteringSize> lettering) {
  /** At 85 mm, this width keeps the smallest lettering at 7 points. */
  private static final Dimension2D SMALLEST = new Dimension2D(378, 240);

  /** The least height of a fitted figure, as a share of its width. */
  private static final double USUAL_SHAPE = 0.62;

  /** A printed page is 230 mm high. */
  private static final double PAGE_HEIGHT = 869;

  private static final int FITTING_PASSES = 3;
  private static final int MOST_REDUCTIONS = 40;
  private static final double REDUCTION = 0.95;

  /** Returns the same at the height that the figure needs at this width, up to that of a page. */
  public PrintableFigure withFittedHeight() {
    double magnification = magnification(size.width(), Double.MAX_VALUE);
    double least = USUAL_SHAPE * size.width();
    double most = Math.max(least, PAGE_HEIGHT);
    double height = most;
    // It starts from the greatest height, since a lower figure may fall back on a simpler drawing.
    for (int pass = 0; pass < FITTING_PASSES; pass++) {
      double tried = height;
      FigureLayout layout = JavaFxRuntime.call(() -> layOut(tried, magnification));
      double lacking =
          figure.content().comfortablePlotHeight(layout.size().getWidth()) - layout.area().height();
      height = Math.max(least, Math.min(most, height + lacking * magnification));
    }
    ImageSize fitted = new ImageSize(size.width(), (int) Math.ceil(height), size.scale());
    return new PrintableFigure(figure, viewport, fitted, background, lettering);
  }

  /**
   * Lays the figure out, with smaller lettering if the plot would otherwise have too little room.
   */
  public PageLayout layOut() {
    return JavaFxRuntime.call(
        () -> {
          double wanted = magnification(size.width(), size.height());
          double magnification = wanted;
          FigureLayout layout = layOut(size.height(), magnification);
          for (int attempt = 0; attempt < MOST_REDUCTIONS && !layout.fits(); attempt++) {
            magnification *= REDUCTION;
            layout = layOut(size.height(), magnification);
          }
          Recording recording = new Recording();
          if (background != Background.TRANSPARENT) {
            recording.fill(
                new Shape.Box(-1, -1, layout.size().getWidth() + 2, layout.size().getHeight() + 2),
                background.colour());
          }
          layout.paint(recording, background, Highlight.NONE);
          List<String> warnings = new ArrayList<>();
          if (lettering.isPresent() && magnification < wanted) {
            warnings.add(
                "the lettering is reduced to "
                    + LetteringSize.describe(magnification)
                    + ", so that the figure fits");
          }
          if (!layout.showsEveryName()) {
            warnings.add(
                "some names are left out, since they do not all fit a figure of this size");
          }
          missingCharacters(recording).ifPresent(warnings::add);
          return new PageLayout(
              recording, figure.title(), magnification, size, background, warnings);
        });
  }

  private double magnification(double width, double height) {
    ToDoubleFunction<Dimension2D> fit =
        layout -> Math.min(width / layout.getWidth(), height / layout.getHeight());
    return lettering
        .map(LetteringSize::magnification)
        .orElseGet(
            () ->
                Math.min(
                    fit.applyAsDouble(SMALLEST),
                    Math.max(1, fit.applyAsDouble(figure.content().comfortableSize()))));
  }

  private FigureLayout layOut(double height, double magnification) {
    Dimension2D room = new Dimension2D(size.width() / magnification, height / magnification);
    return FigureLayout.of(figure, viewport, room, FigureLayout.Medium.FILE);
  }

  /** Names the characters that would be drawn as boxes, if there are any and JavaFX tells. */
  private static Optional<String> missingCharacters(Recording recording) {
    List<TextLine> beyondAscii =
        recording.lines().stream()
            .filter(line -> line.text().chars().anyMatch(c -> c > Byte.MAX_VALUE))
            .toList();
    String missing =
        FontInternals.shape(beyondAscii).orElse(Map.of()).values().stream()
            .flatMap(List::stream)
            .filter(cluster -> cluster.glyphs().stream().anyMatch(FontInternals.Glyph::isMissing))
            .map(FontInternals.Cluster::text)
            .distinct()
            .collect(Collectors.joining());
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "no installed font has the characters "
                + Excerpt.quoted(missing)
                + "; install one for that script");
  }
}
