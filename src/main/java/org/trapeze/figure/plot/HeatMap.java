package org.trapeze.figure.plot;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Side;
import org.trapeze.figure.drawing.AxisSpec;
import org.trapeze.figure.drawing.ColourScale;
import org.trapeze.figure.drawing.Drawing;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.Highlight;
import org.trapeze.figure.drawing.Hue;
import org.trapeze.figure.drawing.LegendEntry;
import org.trapeze.figure.drawing.Painter;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.figure.drawing.PlotArea;
import org.trapeze.figure.drawing.Style;
import org.trapeze.figure.surface.Typography;
import org.trapeze.problem.Network;
import org.trapeze.problem.Route;

/** Colours each route by one amount. Routes that carry nothing stay blank. */
final class HeatMap implements Drawing {
  private static final Style CLOSED = Style.points(Hue.FAINT, Style.Marker.CROSS);
  private static final LegendEntry ALWAYS_USED =
      new LegendEntry("Always used", Style.solid(Hue.FOREGROUND, 2).filled(0.1));

  /** Cells below this many pixels are merged, and show the greatest of their amounts. */
  private static final double LEAST_PIXELS = 2;

  private static final double LEAST_CROSSED = 4;
  private static final double LEAST_RULED = 9;
  private static final double LEAST_WRITTEN = 15;

  /** In larger cells, amounts are written large. */
  private static final Dimension2D ROOMY_CELL = new Dimension2D(90, 40);

  /** Past this share of the colour scale, an amount is written in the background's colour. */
  private static final double DARK_SHARE = 0.55;

  /** Stands for the amount where there is no open route, and lies below every real one. */
  private static final double NOT_OPEN = -1;

  /** What a heat map shows. */
  interface Values {
    String name();

    double at(Route route);

    List<String> describe(Route route);

    default boolean isAlwaysUsed(Route route) {
      return false;
    }

    default Optional<String> note() {
      return Optional.empty();
    }
  }

  private final MatrixLayout layout;
  private final Values values;

  /** In the order of the routes, and {@link #NOT_OPEN} for a forbidden one. */
  private final double[] amounts;

  private final ColourScale scale;
  private final Optional<LegendEntry> closed;
  private final List<Route> alwaysUsed;

  HeatMap(MatrixLayout layout, Values values) {
    this.layout = layout;
    this.values = values;
    List<Route> routes = layout.problem().routes();
    amounts =
        routes.stream()
            .mapToDouble(route -> layout.isOpen(route) ? values.at(route) : NOT_OPEN)
            .toArray();
    scale = new ColourScale(values.name(), Math.max(0, Arrays.stream(amounts).max().orElse(0)));
    long open = Arrays.stream(amounts).filter(amount -> amount >= 0).count();
    String label = layout.problem().network().isListed() ? "No route" : "Forbidden route";
    closed =
        Optional.of(new LegendEntry(label, CLOSED))
            .filter(any -> open < (long) layout.rows() * layout.columns());
    alwaysUsed = routes.stream().filter(values::isAlwaysUsed).toList();
  }

  MatrixLayout layout() {
    return layout;
  }

  @Override
  public Map<Side, AxisSpec> axes() {
    return layout.axes();
  }

  @Override
  public List<LegendEntry> legend() {
    return Stream.concat(
            Stream.of(ALWAYS_USED).filter(any -> !alwaysUsed.isEmpty()), closed.stream())
        .toList();
  }

  @Override
  public List<String> notes() {
    return values.note().stream().toList();
  }

  @Override
  public List<String> explain(Pick pick) {
    return List.of(MatrixLayout.CLICK_HINT);
  }

  @Override
  public Optional<ColourScale> colourScale() {
    return Optional.of(scale);
  }

  @Override
  public List<String> readOut(Point2D at, Set<String> hidden) {
    return layout.readOut(at, values::describe);
  }

  @Override
  public Optional<Pick> pick(PlotArea area, Point2D pixel, Set<String> hidden) {
    return layout.pick(area, pixel);
  }

  @Override
  public void paint(Painter painter, Highlight highlight) {
    Extent part = painter.area().part();
    double width = painter.area().width() / part.width();
    double height = painter.area().height() / part.height();
    int across = (int) Math.ceil(LEAST_PIXELS / width);
    int down = (int) Math.ceil(LEAST_PIXELS / height);
    int[] rows = MatrixLayout.touching(-part.maxY(), -part.minY(), layout.rows()).toArray();
    int[] columns = MatrixLayout.touching(part.minX(), part.maxX(), layout.columns()).toArray();
    double[][] blocks = greatestInBlocks(rows, columns, down, across);
    for (int r = 0; r < blocks.length; r++) {
      for (int c = 0; c < blocks[r].length; c++) {
        int row = rows[r * down];
        int column = columns[c * across];
        paintBlock(
            painter,
            new Extent(column, column + across, -row - down, -row),
            blocks[r][c],
            Math.min(width, height));
      }
    }
    if (Math.min(width, height) >= LEAST_RULED) {
      Style rule = Style.solid(Hue.GRID, 1);
      Arrays.stream(rows).forEach(i -> painter.horizontal(-i, rule));
      Arrays.stream(columns).forEach(j -> painter.vertical(j, rule));
    }
    if (height >= LEAST_WRITTEN && width >= 2 * LEAST_WRITTEN) {
      writeAmounts(painter, width, height);
    }
    painter.border(Hue.FAINT);
    if (!painter.hidden().contains(ALWAYS_USED.label())) {
      Style frame = Style.solid(Hue.FOREGROUND, Math.min(2, Math.min(width, height) / 5));
      alwaysUsed.forEach(route -> painter.rectangle(layout.cell(route), frame));
    }
  }

  /** Returns the greatest amount in each block of cells in view. */
  private double[][] greatestInBlocks(int[] rows, int[] columns, int down, int across) {
    double[][] blocks =
        new double[(rows.length + down - 1) / down][(columns.length + across - 1) / across];
    Arrays.stream(blocks).forEach(line -> Arrays.fill(line, NOT_OPEN));
    for (int k = 0; k < amounts.length && rows.length > 0 && columns.length > 0; k++) {
      Route route = layout.problem().network().cell(k);
      int r = layout.rowOf(route) - rows[0];
      int c = layout.columnOf(route) - columns[0];
      if (r >= 0 && r < rows.length && c >= 0 && c < columns.length) {
        blocks[r / down][c / across] = Math.max(blocks[r / down][c / across], amounts[k]);
      }
    }
    return blocks;
  }

  private void paintBlock(Painter painter, Extent block, double amount, double cellSize) {
    if (amount > 0) {
      painter.fill(block, ColourScale.colour(scale.share(amount), painter.background()));
    } else if (amount < 0
        && closed.filter(entry -> !painter.hidden().contains(entry.label())).isPresent()) {
      // Any shade of grey would pass for an amount in greyscale print.
      double weight = Math.min(1, cellSize / LEAST_WRITTEN);
      if (cellSize >= LEAST_CROSSED) {
        painter.inset(block, block, weight).paint(List.of(block.centre()), CLOSED);
      } else {
        painter.fill(block, Hue.GRID.on(painter.background()));
      }
    }
  }

  /** Writes every amount in view, or none if one would not fit. */
  private void writeAmounts(Painter painter, double width, double height) {
    Typography typography =
        height > ROOMY_CELL.getHeight() && width > ROOMY_CELL.getWidth()
            ? Typography.TITLE
            : Typography.NOTE;
    Map<Route, String> labels = new LinkedHashMap<>();
    for (Route route : layout.routesIn(painter.area().part())) {
      labels.put(route, amount(route) < 0 ? "" : SCREEN.number(amount(route)));
    }
    String longest = Collections.max(labels.values(), Comparator.comparingInt(String::length));
    if (typography.widthOf(longest) <= width - 4) {
      labels.forEach(
          (route, label) -> {
            if (label.isEmpty()) {
              return;
            }
            Hue hue = scale.share(amount(route)) > DARK_SHARE ? Hue.BACKGROUND : Hue.FOREGROUND;
            painter.write(
                label,
                layout.cell(route).centre(),
                amount(route) == 0 ? Typography.NOTE : typography,
                amount(route) == 0 ? Hue.FAINT : hue);
          });
    }
  }

  private double amount(Route route) {
    int number = layout.problem().network().route(route);
    return number == Network.NO_ROUTE ? NOT_OPEN : amounts[number];
  }
}
