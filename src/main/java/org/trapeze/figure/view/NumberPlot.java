package org.trapeze.figure.view;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.layout.Region;
import org.trapeze.figure.drawing.AxisSpec;
import org.trapeze.figure.drawing.Background;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.Hue;
import org.trapeze.figure.drawing.PlotArea;
import org.trapeze.figure.drawing.Style;
import org.trapeze.figure.plot.CurvePair;
import org.trapeze.figure.plot.CurvePlotBuilder;
import org.trapeze.figure.plot.PlacedPlot;
import org.trapeze.figure.surface.Typography;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Interval;

/** A small plot of one number's µ and ν, with its corners written below. It follows the theme. */
public final class NumberPlot extends Region {
  private static final double LEFT = 34;
  private static final double BELOW = 22;

  private final CurveChart chart = new CurveChart(Typography.NOTE);
  private Optional<FuzzyNumber> number = Optional.empty();

  /** Starts blank. */
  public NumberPlot() {
    FigureView.followTheme(this);
    getChildren().add(chart);
    setMinSize(0, 0);
    setPrefSize(240, 100);
    backgroundProperty().addListener((any, before, now) -> requestLayout());
  }

  /** Shows the number, or nothing. */
  public void show(Optional<FuzzyNumber> shown) {
    number = shown;
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    chart.setVisible(number.isPresent() && getWidth() > 3 * LEFT && getHeight() > 2 * BELOW);
    if (chart.isVisible()) {
      chart.show(
          placed(number.orElseThrow()), List.of(), List.of(), Background.behind(getBackground()));
    }
  }

  private PlacedPlot placed(FuzzyNumber shown) {
    CurvePair pair = CurvePair.of(shown);
    CurvePlotBuilder builder = new CurvePlotBuilder().quantity(pair, false);
    Extent extent = builder.extent();
    PlotArea area = new PlotArea(extent, LEFT, 4, getWidth() - LEFT - 4, getHeight() - BELOW - 4);
    List<AxisSpec.Tick> degrees = new ArrayList<>(List.of(tick(0), tick(1)));
    double height = shown.membershipShape().height();
    if (height < 1) {
      builder.add(
          List.of(new Point2D(extent.minX(), height), new Point2D(extent.maxX(), height)),
          Style.dotted(Hue.FAINT, 0.8),
          List.of());
      double clear = Typography.NOTE.size();
      if (area.y(height) - area.y(1) >= clear && area.y(0) - area.y(height) >= clear) {
        degrees.add(1, new AxisSpec.Tick(height, SCREEN.number(Math.rint(100 * height) / 100)));
      }
    }
    return new PlacedPlot(
        area, builder.marks(), corners(shown, pair, area), degrees, PlacedPlot.SMALL);
  }

  /** Where labels would touch, the ends of the support and of the core come first. */
  private List<AxisSpec.Tick> corners(FuzzyNumber shown, CurvePair pair, PlotArea area) {
    List<AxisSpec.Tick> ticks = new ArrayList<>();
    List<Interval> taken = new ArrayList<>();
    DoubleStream chief =
        Stream.of(
                shown.support(), shown.membershipShape().support(), shown.membershipShape().core())
            .flatMapToDouble(range -> DoubleStream.of(range.low(), range.high()));
    for (double corner : DoubleStream.concat(chief, pair.values()).distinct().toArray()) {
      double half = Typography.NOTE.widthOf(tick(corner).label()) / 2 + 2;
      double x = Math.max(half, Math.min(getWidth() - half, area.x(corner)));
      if (taken.stream().allMatch(other -> x + half <= other.low() || x - half >= other.high())) {
        taken.add(new Interval(x - half, x + half));
        ticks.add(tick(corner));
      }
    }
    return ticks;
  }

  private static AxisSpec.Tick tick(double value) {
    return new AxisSpec.Tick(value, SCREEN.number(value));
  }
}
