package org.trapeze.figure.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.Hue;
import org.trapeze.figure.drawing.Painter;
import org.trapeze.figure.drawing.Style;
import org.trapeze.figure.surface.LineBreaks;
import org.trapeze.figure.surface.TextLine;
import org.trapeze.figure.surface.Typography;

/**
 * The names and amounts beside an outer column of a flow diagram, or above the bars of an inner
 * one. An amount goes below its name where the column is too narrow for both and high enough. Where
 * the places are too crowded for every label, the largest keep theirs.
 */
final class FlowLabels {
  private static final double GAP = 5;

  /** The height of a place whose label has two lines. */
  static final double TWO_LINES = 28;

  /** How far the name and the amount of a two-line label lie from its middle, in type sizes. */
  private static final double HALF_LINE = 0.53;

  /** The width of an average letter, in type sizes. */
  private static final double LETTER_WIDTH = 0.56;

  /** One place's label, at so many pixels from the top. */
  private record Label(String name, String amount, double y) {}

  private final List<Label> labels = new ArrayList<>();
  private final Typography type;
  private final boolean stacked;
  private final double width;
  private final boolean complete;

  FlowLabels(PlaceColumn column, List<Double> tops, double scale, double widest) {
    stacked = column.slot() >= 2 * Typography.NOTE.size();
    Typography largest = Typography.within(stacked ? column.slot() / 2 : column.slot());
    TreeSet<Double> taken = new TreeSet<>();
    List<PlaceBar> places = column.places();
    for (int k :
        IntStream.range(0, tops.size())
            .filter(k -> places.get(k).role() != PlaceBar.Role.WAYPOINT)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -places.get(k).size()))
            .toList()) {
      PlaceBar place = places.get(k);
      double y = tops.get(k) + (column.inner() ? -column.slot() : scale * place.size()) / 2;
      if (taken.subSet(y - 0.99 * largest.size(), y + 0.99 * largest.size()).isEmpty()) {
        taken.add(y);
        labels.add(new Label(place.name(), place.amount(), y));
      }
    }
    complete =
        labels.size()
            == places.stream().filter(place -> place.role() != PlaceBar.Role.WAYPOINT).count();
    type = largest.reducedToFit(widthIn(largest), widest);
    width = Math.min(widest, widthIn(type));
  }

  /** Guesses, without measuring, whether some name and its amount are too wide for one line. */
  static boolean needTwoLines(List<PlaceBar> places, double widest) {
    return places.stream()
        .anyMatch(
            place ->
                (place.name().length() + place.amount().length())
                        * LETTER_WIDTH
                        * Typography.TICK.size()
                    > widest);
  }

  private double widthIn(Typography typography) {
    return GAP
        + 1
        + labels.stream()
            .mapToDouble(
                label -> {
                  double name = typography.widthOf(label.name());
                  double amount = typography.widthOf(label.amount());
                  return stacked ? Math.max(name, amount) : name + GAP + amount;
                })
            .max()
            .orElse(0);
  }

  double width() {
    return width;
  }

  boolean complete() {
    return complete;
  }

  /**
   * Centres each label on the column, over a pale patch, since steep bands may pass behind it.
   * Returns the patches.
   */
  List<Rectangle2D> paintAbove(Painter painter, double middle) {
    List<Rectangle2D> patches = new ArrayList<>();
    for (Label label : inView(painter)) {
      double amount = type.widthOf(label.amount());
      String name =
          LineBreaks.shorten(label.name(), type, width - GAP - (stacked ? 0 : amount + GAP));
      double own = type.widthOf(name);
      double half = (stacked ? Math.max(own, amount) : own + GAP + amount) / 2;
      double rise = stacked ? HALF_LINE * type.size() : 0;
      double reach = rise + type.size() / 2;
      patches.add(
          new Rectangle2D(middle - half - GAP, label.y() - reach, 2 * (half + GAP), 2 * reach));
      painter.rectangle(
          new Extent(middle - half - 1, middle + half + 1, -label.y() - reach, -label.y() + reach),
          Style.area(Hue.BACKGROUND, 0.7));
      painter.write(
          name,
          new Point2D(stacked ? middle : middle - half + own / 2, rise - label.y()),
          type,
          Hue.FOREGROUND);
      painter.write(
          label.amount(),
          new Point2D(stacked ? middle : middle + half - amount / 2, -rise - label.y()),
          type,
          Hue.FAINT);
    }
    return patches;
  }

  private List<Label> inView(Painter painter) {
    Extent part = painter.area().part();
    return labels.stream()
        .filter(
            label -> -label.y() > part.minY() - TWO_LINES && -label.y() < part.maxY() + TWO_LINES)
        .toList();
  }

  /** Writes outwards from the bars' outer edge. */
  void paintBeside(Painter painter, double edge, boolean leftwards) {
    double sign = leftwards ? -1 : 1;
    TextLine.Alignment alignment = leftwards ? TextLine.Alignment.END : TextLine.Alignment.START;
    for (Label label : inView(painter)) {
      double amount = stacked ? 0 : type.widthOf(label.amount()) + GAP;
      String name = LineBreaks.shorten(label.name(), type, width - GAP - amount);
      Point2D nameAt = new Point2D(edge + sign * GAP, -label.y());
      Point2D amountAt = nameAt;
      if (stacked) {
        nameAt = nameAt.add(0, HALF_LINE * type.size());
        amountAt = amountAt.subtract(0, HALF_LINE * type.size());
      } else if (leftwards) {
        nameAt = nameAt.subtract(amount, 0);
      } else {
        amountAt = amountAt.add(type.widthOf(name) + GAP, 0);
      }
      painter.write(List.of(name), nameAt, type, Hue.FOREGROUND, alignment);
      painter.write(List.of(label.amount()), amountAt, type, Hue.FAINT, alignment);
    }
  }
}
