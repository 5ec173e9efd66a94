package org.trapeze.figure.plot;

import java.util.ArrayList;
import java.util.List;

/**
 * One column of a flow diagram, stacked from the top. Each place gets a slot that holds its bar and
 * is never lower than a label. Lengths are in pixels.
 *
 * @param inner whether it has bands on both sides, so that its labels stand above the bars
 */
record PlaceColumn(List<PlaceBar> places, double slot, boolean inner) {
  /** Labels' slots may take this share of the height, and the bars get the rest. */
  private static final double MOST_FOR_LABELS = 0.88;

  private static final double MOST_FOR_INNER_LABELS = 0.6;
  private static final double ONE_LINE = 16;

  /** With fatter bars, the bands would merge into one block. */
  private static final double MOST_FOR_BARS = 0.7;

  private static final double GAP_SHARE = 0.35;
  private static final int BISECTIONS = 40;

  /**
   * Takes the number of places in the longest column, so that both sides get labels of one size.
   */
  static PlaceColumn outer(List<PlaceBar> places, double height, int rows, boolean twoLines) {
    double most = MOST_FOR_LABELS * height / rows;
    return new PlaceColumn(
        places, Math.min(most, twoLines ? FlowLabels.TWO_LINES : ONE_LINE), false);
  }

  static PlaceColumn inner(List<PlaceBar> places, double height, boolean twoLines) {
    double most = MOST_FOR_INNER_LABELS * height / places.size();
    return new PlaceColumn(
        places, Math.min(most, twoLines ? FlowLabels.TWO_LINES : ONE_LINE), true);
  }

  /** Returns the most pixels for one unit shipped at which the column fits the height. */
  double greatestScale(double height) {
    double low = 0;
    double high = MOST_FOR_BARS * height / places.stream().mapToDouble(PlaceBar::size).sum();
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (heightAt(middle) <= height) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the top of each place's bar, with any spare height shared out between the places. */
  List<Double> tops(double scale, double height) {
    double spare = (height - heightAt(scale)) / places.size();
    List<Double> tops = new ArrayList<>();
    double y = 0;
    for (PlaceBar place : places) {
      double room = slotOf(place, scale) + spare;
      tops.add(y + (room + above(place) - scale * place.size()) / 2);
      y += room;
    }
    return tops;
  }

  private double heightAt(double scale) {
    return places.stream().mapToDouble(place -> slotOf(place, scale)).sum();
  }

  private double slotOf(PlaceBar place, double scale) {
    double bar = scale * place.size() + GAP_SHARE * slot;
    return inner ? bar + above(place) : Math.max(slot, bar);
  }

  /** Returns the room that its label takes above its bar. */
  private double above(PlaceBar place) {
    return inner && place.role() != PlaceBar.Role.WAYPOINT ? slot : 0;
  }
}
