package org.trapeze.cli;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trapeze.figure.drawing.Background;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.drawing.Viewport;
import org.trapeze.figure.export.ImageSize;
import org.trapeze.figure.export.LetteringSize;
import org.trapeze.figure.export.PageLayout;
import org.trapeze.figure.export.PrintableFigure;
import org.trapeze.figure.plot.Figures;
import org.trapeze.figure.plot.RouteMatrix;
import org.trapeze.problem.Problem;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The options of {@code plot} that set a figure's size, lettering and titles. */
final class FigurePageOptions {

  @Option(
      names = "--width",
      paramLabel = "LENGTH",
      converter = LengthConverter.class,
      description = "In pixels at scale 1, or such as 85mm (default 1000).")
  private Length width = new Length(ImageSize.DEFAULT.width(), false);

  @Option(
      names = "--height",
      paramLabel = "LENGTH",
      converter = LengthConverter.class,
      description = "Likewise (default 620, or what the figure needs if the width has a unit).")
  private @Nullable Length height;

  @Option(
      names = "--scale",
      paramLabel = "S",
      description = "Multiplies a PNG's width and height; 1 is 96 dpi (default 2).")
  private @Nullable Double scale;

  @Option(
      names = "--dpi",
      paramLabel = "N",
      description = "A PNG's resolution instead, such as 300 or 600.")
  private @Nullable Double dpi;

  @Option(
      names = {"--lettering", "--font-size"},
      paramLabel = "POINTS",
      description = "The size of labels and names in print (default: to suit the figure).")
  private @Nullable Double lettering;

  @Option(names = "--title", paramLabel = "TEXT", description = "The title; \"\" for none.")
  private @Nullable String title;

  @Option(names = "--x-title", paramLabel = "TEXT", description = "The horizontal axis's title.")
  private @Nullable String horizontalTitle;

  @Option(names = "--y-title", paramLabel = "TEXT", description = "The vertical axis's title.")
  private @Nullable String verticalTitle;

  @Option(
      names = "--no-notes",
      description = "Leaves out the footnotes, for a caption of your own.")
  private boolean noNotes;

  /** Refuses a size that cannot be drawn, before any work is done. */
  void check() {
    if (scale != null && dpi != null) {
      throw new UsageException("give --scale or --dpi, not both");
    }
    orRefuse(() -> printable(Figures.notice("")));
  }

  /** Returns whether the page is large enough for a small plot of each route. */
  boolean hasRoomForRoutePlots(Problem problem) {
    double high = height != null ? height.pixels() : ImageSize.DEFAULT.height();
    return RouteMatrix.mayShowPlots(
        problem, width.pixels(), height == null && width.hasUnit() ? Double.MAX_VALUE : high);
  }

  /** Lays the figure out. JavaFX must be running. */
  PageLayout layOut(Figure figure) {
    PrintableFigure print = printable(figure);
    return (height == null && width.hasUnit() ? orRefuse(print::withFittedHeight) : print).layOut();
  }

  private PrintableFigure printable(Figure figure) {
    Figure titled = title == null ? figure : figure.withTitle(title);
    if (horizontalTitle != null) {
      titled = titled.withAxisTitle(Figure.Axis.HORIZONTAL, horizontalTitle);
    }
    if (verticalTitle != null) {
      titled = titled.withAxisTitle(Figure.Axis.VERTICAL, verticalTitle);
    }
    ImageSize size =
        new ImageSize(
            width.pixels(),
            height == null ? ImageSize.DEFAULT.height() : height.pixels(),
            dpi != null
                ? dpi / ImageSize.BASE_DPI
                : Objects.requireNonNullElse(scale, ImageSize.DEFAULT.scale()));
    return new PrintableFigure(
        noNotes ? titled.withoutNotes() : titled,
        Viewport.WHOLE,
        size,
        Background.WHITE,
        Optional.ofNullable(lettering).map(LetteringSize::new));
  }

  private PrintableFigure orRefuse(Supplier<PrintableFigure> print) {
    try {
      return print.get();
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /** A length in pixels at 96 dpi, and whether it was given with a unit. */
  record Length(int pixels, boolean hasUnit) {}

  /** Reads a whole number of pixels, or a length with its unit. */
  static final class LengthConverter implements ITypeConverter<Length> {
    @Override
    public Length convert(String text) {
      OptionalInt pixels = ImageSize.pixelsOf(text);
      return new Length(pixels.orElseGet(() -> OptionValues.count(text)), pixels.isPresent());
    }
  }
}
