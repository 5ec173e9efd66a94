package org.trapeze.figure.plot;

import static javafx.geometry.Side.BOTTOM;
import static javafx.geometry.Side.LEFT;
import static javafx.geometry.Side.RIGHT;
import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import org.trapeze.decision.drivers.Driver;
import org.trapeze.figure.drawing.AxisSpec;
import org.trapeze.figure.drawing.Content;
import org.trapeze.figure.drawing.Drawing;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.Highlight;
import org.trapeze.figure.drawing.Hue;
import org.trapeze.figure.drawing.LegendEntry;
import org.trapeze.figure.drawing.Painter;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.figure.drawing.PlotArea;
import org.trapeze.figure.drawing.RoundTicks;
import org.trapeze.figure.drawing.Style;
import org.trapeze.problem.Problem;
import org.trapeze.result.Range;
import org.trapeze.result.Side;
import org.trapeze.wording.DriverWords;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/**
 * One bar for each input, as long as the share of the range that knowing it would remove. The part
 * left of the middle comes off the low end of the range, and the part right of it off the high end.
 *
 * @param whole the range with nothing fixed, which has some width
 * @param groups those of the bars, at the end, that stand for all inputs of a kind
 */
record TornadoChart(Problem problem, Range whole, List<Driver> bars, int groups)
    implements Content, Drawing {
  private static final LegendEntry UNPROVEN =
      new LegendEntry("Unproven", Style.dotted(Hue.FOREGROUND, 1.2).filled(0.02), false);
  private static final double HALF_BAR = 0.34;
  private static final double NAMES_SHARE = 0.44;

  /** A name fits one line if the figure is about this much wider for each of its letters. */
  private static final double PIXELS_PER_LETTER = 15;

  /** The heights of a row, in pixels. */
  private static final double ONE_LINE = 18;

  private static final double TWO_LINES = 31;

  private LegendEntry entry(Side side) {
    boolean low = side == Side.MIN;
    return new LegendEntry(
        Terms.end(problem.objective(), side) + (low ? " rises" : " falls"),
        low ? Style.area(Hue.AMBER, 0.45) : Style.area(Hue.BLUE, 0.9),
        false);
  }

  /** Returns how far an end moves inwards, in per cent of the range: negative for the low end. */
  private double reach(Driver bar, Side side) {
    double width = whole.max().value() - whole.min().value();
    double moved =
        bar.range().map(range -> whole.end(side).value() - range.end(side).value()).orElse(0.0);
    return 100 * (side == Side.MIN ? Math.min(0, moved) : Math.max(0, moved)) / width;
  }

  private String name(int row) {
    return Sentence.capitalised(DriverWords.name(problem, bars.get(row).input()));
  }

  private static String share(Driver bar) {
    return bar.range().isEmpty()
        ? "no scenario"
        : SCREEN.percent(bar.narrowing()) + (bar.proven() ? "" : "?");
  }

  @Override
  public Extent extent() {
    double left = bars.stream().mapToDouble(bar -> reach(bar, Side.MIN)).min().orElse(0);
    double right = bars.stream().mapToDouble(bar -> reach(bar, Side.MAX)).max().orElse(0);
    double margin = right > left ? (right - left) / 25 : 1;
    return new Extent(left - margin, right + margin, -bars.size(), 0);
  }

  @Override
  public double comfortablePlotHeight(double width) {
    boolean wrapped =
        IntStream.range(0, bars.size())
            .anyMatch(row -> name(row).length() > width / PIXELS_PER_LETTER);
    return Math.max(90, bars.size() * (wrapped ? TWO_LINES : ONE_LINE));
  }

  @Override
  public Dimension2D comfortableSize() {
    return USUAL_SIZE;
  }

  @Override
  public Drawing drawing(Extent part, Dimension2D plotSize) {
    return this;
  }

  @Override
  public Extent zoomed(Extent part, Point2D about, double factor, Dimension2D plotSize) {
    return part.zoomed(about, 1, Math.min(factor, part.height()));
  }

  @Override
  public Map<javafx.geometry.Side, AxisSpec> axes() {
    AxisSpec.Ticks percentages =
        (low, high, length) ->
            RoundTicks.horizontal(low, high, length).stream()
                .map(
                    tick ->
                        new AxisSpec.Tick(
                            tick.value(), SCREEN.unrounded(Math.abs(tick.value())) + "%"))
                .toList();
    return Map.of(
        LEFT, new AxisSpec.Names("", bars.size(), this::name, NAMES_SHARE),
        RIGHT, new AxisSpec.Names("", bars.size(), row -> share(bars.get(row)), NAMES_SHARE),
        BOTTOM, new AxisSpec.Numbers("How much narrower the range gets", percentages));
  }

  @Override
  public List<LegendEntry> legend() {
    return Stream.concat(
            Stream.of(Side.values()).map(this::entry),
            Stream.of(UNPROVEN).filter(entry -> bars.stream().anyMatch(bar -> !bar.proven())))
        .toList();
  }

  @Override
  public void paint(Painter painter, Highlight highlight) {
    Extent part = painter.area().part();
    RoundTicks.horizontal(part.minX(), part.maxX(), painter.area().width())
        .forEach(tick -> painter.vertical(tick.value(), Style.solid(Hue.GRID, 1)));
    for (int row = 0; row < bars.size(); row++) {
      Driver bar = bars.get(row);
      if (highlight.input().equals(Optional.of(bar.input()))) {
        painter.rectangle(
            new Extent(part.minX(), part.maxX(), -row - 1, -row), Style.area(Hue.GREEN, 0.2));
      }
      for (Side side : Side.values()) {
        double reach = reach(bar, side);
        if (reach != 0) {
          painter.rectangle(
              new Extent(
                  Math.min(0, reach),
                  Math.max(0, reach),
                  -row - 0.5 - HALF_BAR,
                  -row - 0.5 + HALF_BAR),
              bar.proven() ? entry(side).style() : UNPROVEN.style());
        }
      }
    }
    painter.vertical(0, Style.solid(Hue.FAINT, 1));
    if (groups > 0 && groups < bars.size()) {
      painter.horizontal(groups - bars.size(), Style.solid(Hue.FAINT, 1));
    }
  }

  @Override
  public List<String> readOut(Point2D at, Set<String> hidden) {
    List<String> lines = new ArrayList<>();
    for (Driver bar : barAt(at).stream().toList()) {
      lines.add(
          "Knowing "
              + (bars.indexOf(bar) < bars.size() - groups ? "the " : "")
              + DriverWords.name(problem, bar.input()));
      lines.add(
          bar.range()
              .map(
                  range ->
                      Terms.flagged(
                          "leaves "
                              + SCREEN.range(range)
                              + ", which is "
                              + SCREEN.percent(bar.narrowing())
                              + " narrower",
                          bar.proven()))
              .orElse("leaves no scenario that counts"));
      bar.range()
          .flatMap(range -> Footnotes.onUnmetDemand(problem, List.of(range)))
          .ifPresent(lines::add);
    }
    return lines;
  }

  @Override
  public Optional<Pick> pick(PlotArea area, Point2D pixel, Set<String> hidden) {
    return barAt(area.pointAt(pixel)).map(bar -> new Pick.OfInput(bar.input()));
  }

  private Optional<Driver> barAt(Point2D at) {
    int row = (int) Math.floor(-at.getY());
    return row >= 0 && row < bars.size() ? Optional.of(bars.get(row)) : Optional.empty();
  }
}
