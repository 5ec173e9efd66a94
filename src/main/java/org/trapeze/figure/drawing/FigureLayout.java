package org.trapeze.figure.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Side;
import javafx.scene.paint.Color;
import org.trapeze.figure.surface.LineBreaks;
import org.trapeze.figure.surface.Shape;
import org.trapeze.figure.surface.Surface;
import org.trapeze.figure.surface.TextLine;
import org.trapeze.figure.surface.Typography;

/**
 * A whole figure in its size: from the top, the title, the plot with its axes, the legend and the
 * notes. Text wraps, and the plot takes the rest. Laying out measures text, on the JavaFX thread.
 */
public final class FigureLayout {
  private static final double MARGIN = 6;
  private static final double GAP = 4;

  /** About what the title, the axes and the legend take from a figure. */
  private static final Dimension2D USUAL_MARGINS = new Dimension2D(130, 125);

  /** In the window, the title and the notes are each cut short at this share of the height. */
  private static final double MOST_TEXT = 0.135;

  /** A lower pane drops the title, which its tab gives too. */
  private static final double COMPACT_HEIGHT = 330;

  /** A lower pane also drops the horizontal axis's title. */
  private static final double TINY_HEIGHT = 200;

  /** The least share of the figure's width and of its height that the plot area should get. */
  private static final double LEAST_PLOT = 0.3;

  /** Where a figure is shown. */
  public enum Medium {
    /** Entries that are switched off stay in the legend, and long notes may be cut short. */
    WINDOW,
    /** Entries that are switched off are left out, and all text is whole. */
    FILE
  }

  private final Dimension2D size;
  private final Set<String> hidden;
  private final Drawing drawing;
  private final String allNotes;
  private final List<String> title;
  private final List<String> notes;
  private final LegendLayout legend;
  private final PlotLayout plot;

  private FigureLayout(
      Figure figure, Viewport viewport, Dimension2D size, Medium medium, Drawing drawing) {
    this.size = size;
    this.drawing = drawing;
    hidden = viewport.hidden();
    double width = Math.max(1, size.getWidth() - 2 * MARGIN);
    double mostText = medium == Medium.WINDOW ? MOST_TEXT * size.getHeight() : Double.MAX_VALUE;
    allNotes = String.join(" ", figure.notesOf(drawing));
    boolean compact = medium == Medium.WINDOW && size.getHeight() < COMPACT_HEIGHT;
    title =
        wrapped(
            compact ? "" : fitted(figure.title(), width, medium),
            Typography.TITLE,
            width,
            mostText);
    notes = wrapped(allNotes, Typography.NOTE, width, mostText);
    legend =
        new LegendLayout(
            drawing.legend().stream()
                .filter(entry -> medium == Medium.WINDOW || !hidden.contains(entry.label()))
                .toList(),
            drawing.colourScale(),
            width);
    double top = MARGIN + heightOf(title, Typography.TITLE);
    Shape.Box room = new Shape.Box(MARGIN, top, width, legendCorner().getY() - GAP - top);
    plot =
        PlotLayout.within(
            room,
            (compact && size.getHeight() < TINY_HEIGHT
                    ? figure.withAxisTitle(Figure.Axis.HORIZONTAL, "")
                    : figure)
                .axesOf(drawing),
            figure.part(viewport),
            size);
  }

  /**
   * Lays a figure out. How its body is drawn depends on the plot area, which in turn depends on
   * that drawing. So the area is first guessed, and the body is then asked again for the real one.
   */
  public static FigureLayout of(Figure figure, Viewport viewport, Dimension2D size, Medium medium) {
    Extent part = figure.part(viewport);
    Dimension2D guess =
        new Dimension2D(
            Math.max(1, size.getWidth() - USUAL_MARGINS.getWidth()),
            Math.max(1, size.getHeight() - USUAL_MARGINS.getHeight()));
    FigureLayout first =
        new FigureLayout(figure, viewport, size, medium, figure.content().drawing(part, guess));
    Drawing drawing = figure.content().drawing(part, first.plot.size());
    return drawing.equals(first.drawing)
        ? first
        : new FigureLayout(figure, viewport, size, medium, drawing);
  }

  /**
   * In the window, a title that is too long for one line loses the problem's name, which is shown
   * elsewhere. In a file it breaks before that name, unless that takes one more line.
   */
  private static String fitted(String title, double width, Medium medium) {
    if (medium == Medium.WINDOW && Typography.TITLE.widthOf(title) > width) {
      return title.replaceFirst(Figure.TITLE_SEPARATOR + ".*", "");
    }
    String broken = title.replaceFirst(Figure.TITLE_SEPARATOR, "\n");
    boolean free =
        LineBreaks.wrap(broken, Typography.TITLE, width).size()
            == LineBreaks.wrap(title, Typography.TITLE, width).size();
    return free ? broken : title;
  }

  private static List<String> wrapped(
      String text, Typography typography, double width, double height) {
    List<String> lines = LineBreaks.wrap(text, typography, width);
    int most = (int) Math.max(1, height / typography.lineHeight());
    if (lines.size() <= most) {
      return lines;
    }
    List<String> kept = new ArrayList<>(lines.subList(0, most - 1));
    kept.add(
        LineBreaks.wrap(lines.get(most - 1), typography, width - typography.size()).get(0) + "…");
    return kept;
  }

  private static double heightOf(List<String> lines, Typography typography) {
    return lines.isEmpty() ? 0 : lines.size() * typography.lineHeight() + GAP;
  }

  public Dimension2D size() {
    return size;
  }

  public Drawing drawing() {
    return drawing;
  }

  public PlotArea area() {
    return plot.area();
  }

  public List<LegendLayout.Item> legendItems() {
    return legend.items(legendCorner());
  }

  /** Returns the notes in full, even where they are cut short. */
  public String notes() {
    return allNotes;
  }

  public Shape.Box notesBox() {
    double height = heightOf(notes, Typography.NOTE);
    return new Shape.Box(0, size.getHeight() - MARGIN / 2 - height, size.getWidth(), height);
  }

  private Point2D legendCorner() {
    return new Point2D(MARGIN, notesBox().top() - legend.height());
  }

  public boolean showsEveryName() {
    return plot.axes().stream().allMatch(axis -> axis.labels().complete())
        && drawing.showsEveryName();
  }

  /** Returns whether the lettering leaves the plot enough room. */
  public boolean fits() {
    return area().height() >= LEAST_PLOT * size.getHeight()
        && area().width() >= LEAST_PLOT * size.getWidth()
        && drawing.fits(area());
  }

  /** Returns the lines of an axis's title, as they fit. */
  public List<String> axisTitle(Side side) {
    return plot.axes().stream()
        .filter(axis -> axis.side() == side)
        .flatMap(axis -> axis.title().stream())
        .toList();
  }

  /** Returns whether there is any room for the body. */
  public boolean hasBody() {
    return area().width() > 1 && area().height() > 1;
  }

  /** Paints the whole figure. */
  public void paint(Surface surface, Background background, Highlight highlight) {
    paintAround(
        surface,
        background,
        painter -> {
          painter.clipped(inside -> drawing.paint(inside, highlight));
          plot.axes().forEach(axis -> axis.paint(surface, area(), background, size.getWidth()));
        });
  }

  /** Paints the titles of the axes, for plots that draw their own scales but share these. */
  public void paintAxisTitles(Surface surface, Background background) {
    plot.axes().forEach(axis -> axis.paintTitle(surface, area(), background));
  }

  /** Paints the title, the legend and the notes, and leaves the body and its axes to the caller. */
  public void paintAround(Surface surface, Background background, Consumer<Painter> body) {
    double titleMiddle = MARGIN + (heightOf(title, Typography.TITLE) - GAP) / 2;
    write(surface, title, Typography.TITLE, titleMiddle, Hue.FOREGROUND.on(background));
    if (hasBody()) {
      body.accept(new Painter(surface, area(), background, hidden, 1));
    }
    legend.paint(surface, legendCorner(), background, hidden);
    write(
        surface,
        notes,
        Typography.NOTE,
        notesBox().top() + notesBox().height() / 2,
        Hue.FAINT.on(background));
  }

  private void write(
      Surface surface, List<String> lines, Typography typography, double y, Color colour) {
    TextLine.stacked(
            lines, typography, new Point2D(size.getWidth() / 2, y), TextLine.Alignment.MIDDLE, 0)
        .forEach(line -> surface.write(line, colour));
  }
}
