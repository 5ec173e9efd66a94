package org.trapeze.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trapeze.figure.drawing.Background;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.drawing.Viewport;
import org.trapeze.figure.export.ImageSize;
import org.trapeze.figure.export.PageLayout;
import org.trapeze.figure.export.PrintableFigure;
import org.trapeze.figure.surface.TextLine;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Problem;

/** Figures laid out as for a file, for tests of what they say and where. */
public final class Pages {
  private Pages() {}

  /** Takes the whole figure, on white, with lettering that suits its size. */
  public static PrintableFigure printable(Figure figure, ImageSize size) {
    return new PrintableFigure(figure, Viewport.WHOLE, size, Background.WHITE, Optional.empty());
  }

  /** Lays a figure out at the width of a journal's column, 85 mm. */
  public static PageLayout column(Figure figure) {
    return printable(figure, new ImageSize(321, 240, 1)).withFittedHeight().layOut();
  }

  public static List<String> texts(PageLayout page) {
    return page.recording().lines().stream().map(TextLine::text).toList();
  }

  /**
   * Returns a problem of 21 depots and 22 regions with long names, which cannot meet its demand.
   */
  public static Problem longNames() {
    Problem.Builder builder = Problem.builder();
    for (int j = 0; j < 22; j++) {
      builder.destination(
          (j % 3 == 0 ? "Fenoarivo Region " : "Ambatondraza") + j,
          FuzzyNumber.of(20, 300 + 190 * j, 9000));
    }
    for (int i = 0; i < 21; i++) {
      int row = i;
      builder.source(
          (i % 4 == 0 ? "Soanierana Ivongo " : "Maroantsetra") + i, FuzzyNumber.of(3 + 13 * i * i));
      builder.costRow(
          IntStream.range(0, 22)
              .mapToObj(j -> FuzzyNumber.of(1 + Math.abs(row * 8 % 21 - j) + j % 3 / 4.0))
              .toArray(FuzzyNumber[]::new));
    }
    return builder.build();
  }
}
