package org.trapeze.figure.plot;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.Hue;
import org.trapeze.figure.drawing.Painter;
import org.trapeze.figure.drawing.Style;
import org.trapeze.figure.surface.Typography;
import org.trapeze.problem.Route;

/**
 * Writes the amounts on the bands of a flow diagram, each where it covers the fewest other bands.
 */
final class BandAmounts {
  /** With more bands in view, their amounts could not be told apart. */
  private static final int MOST_BANDS = 300;

  private BandAmounts() {}

  /**
   * A thin band needs no amount of its own if it is the only one at either of its places, and is
   * not full.
   */
  static void write(List<FlowBand> bands, List<Rectangle2D> labels, Painter painter) {
    if (bands.size() > MOST_BANDS) {
      return;
    }
    Typography type = Typography.NOTE;
    List<Rectangle2D> taken = new ArrayList<>(labels);
    for (FlowBand band : bands) {
      boolean thick = band.thickness() > type.size();
      if (thick
          || band.flow().full()
          || (isShared(band, bands, Route::source) && isShared(band, bands, Route::destination))) {
        String amount = amount(band);
        band.placesForAmount(type.widthOf(amount) + 4, type.size())
            .filter(box -> taken.stream().noneMatch(box::intersects))
            .min(
                Comparator.comparingLong(
                    box -> bands.stream().filter(other -> touches(other, box)).count()))
            .ifPresent(
                box -> {
                  taken.add(box);
                  Extent place =
                      new Extent(box.getMinX(), box.getMaxX(), -box.getMaxY(), -box.getMinY());
                  if (!thick) {
                    painter.rectangle(place, Style.area(Hue.BACKGROUND, 0.85));
                  }
                  painter.write(amount, place.centre(), type, Hue.FOREGROUND);
                });
      }
    }
  }

  private static String amount(FlowBand band) {
    return SCREEN.number(band.shipment().amount()) + (band.flow().full() ? ", full" : "");
  }

  private static boolean isShared(FlowBand band, List<FlowBand> bands, ToIntFunction<Route> end) {
    return bands.stream()
            .filter(other -> end.applyAsInt(other.route()) == end.applyAsInt(band.route()))
            .count()
        > 1;
  }

  private static boolean touches(FlowBand band, Rectangle2D box) {
    double x = box.getMinX() + box.getWidth() / 2;
    return DoubleStream.of(0.1, 0.5, 0.9)
        .anyMatch(share -> band.contains(new Point2D(x, box.getMinY() + share * box.getHeight())));
  }
}
