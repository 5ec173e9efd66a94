package org.trapeze.ui.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollBar;

/** The rows or the columns of a {@link VirtualSheet}: which of them are in view, and where. */
public final class SheetAxis {
  /** Its value is the first line in view after the heading. */
  final ScrollBar bar = new ScrollBar();

  /** The room that must be left between the heading and a pinned last line. */
  private static final double LEAST_ROOM = 70;

  /** As a share of the bar, so that it can be grasped in a list of any length. */
  private static final double SHORTEST_THUMB = 0.08;

  private final IntToDoubleFunction size;
  private final List<Integer> lines = new ArrayList<>();
  private final List<Double> edges = new ArrayList<>();

  /** How many lines scroll or are the heading, and the room that they have. */
  private int count;

  private double room;

  SheetAxis(Orientation orientation, IntToDoubleFunction size) {
    this.size = size;
    bar.setOrientation(orientation);
    bar.setMin(1);
    bar.setValue(1);
  }

  /**
   * Works out which of all the lines fit into the whole room. The last line stays in view too, if
   * that is wanted and leaves enough room.
   */
  public void layOut(int all, double whole, boolean pinLast) {
    double last = all > 2 ? size.applyAsDouble(all - 1) : 0;
    boolean pinned = pinLast && all > 2 && size.applyAsDouble(0) + last + LEAST_ROOM <= whole;
    count = pinned ? all - 1 : all;
    room = pinned ? whole - last : whole;
    layOutScrolling();
    if (pinned) {
      edges.set(lines.size(), Math.min(room, edge(lines.size())));
      edges.add(edge(lines.size()) + last);
      lines.add(all - 1);
    }
  }

  private void layOutScrolling() {
    int lastFirst = count - 1;
    double used = count < 2 ? 0 : size.applyAsDouble(0) + size.applyAsDouble(lastFirst);
    while (lastFirst > 1 && used + size.applyAsDouble(lastFirst - 1) <= room) {
      used += size.applyAsDouble(--lastFirst);
    }
    bar.setMax(Math.max(1, lastFirst));
    bar.setValue(Math.min(bar.getValue(), bar.getMax()));
    bar.setVisible(lastFirst > 1);
    double share = (double) (count - lastFirst) / Math.max(1, count - 1);
    bar.setVisibleAmount((lastFirst - 1) * Math.max(SHORTEST_THUMB, share));
    bar.setBlockIncrement(Math.max(1, count - lastFirst));
    lines.clear();
    edges.clear();
    edges.add(0.0);
    for (int line = 0;
        line < count && edge(lines.size()) < room;
        line = line == 0 ? first() : line + 1) {
      edges.add(edge(lines.size()) + size.applyAsDouble(line));
      lines.add(line);
    }
  }

  /** Returns the lines in view, beginning with the heading. */
  public List<Integer> lines() {
    return lines;
  }

  /** Returns where the k-th line in view begins, which is where the one before it ends. */
  public double edge(int k) {
    return edges.get(k);
  }

  /** Returns where a line begins, or else the end of the view that it lies beyond. */
  public double start(int line) {
    return edge(Math.max(1, Math.min(lines.size(), line - first() + 1)));
  }

  /** Returns the line at a position, or the nearest one in view that is no heading. */
  public int lineAt(double position) {
    int k = lines.size() - 1;
    while (k > 1 && edge(k) > position) {
      k--;
    }
    return lines.get(k);
  }

  public boolean isHeading(double position) {
    return position < edge(1);
  }

  public void scrollBy(double steps) {
    scrollTo(bar.getValue() + steps);
  }

  /** Scrolls by a page: back for −1, and on for 1. */
  public void turnPage(int direction) {
    bar.adjustValue(Math.max(0, direction));
  }

  public void scrollTo(double line) {
    bar.setValue(Math.max(1, Math.min(line, bar.getMax())));
  }

  /** Scrolls a line into view, with the one before it, unless it is in view already. */
  public void reveal(int line) {
    if (!lines.subList(0, Math.max(0, lines.size() - 1)).contains(line)) {
      scrollTo(line - 1);
    }
  }

  /**
   * Scrolls as little as shows the whole of a line. It holds once the axis has been laid out again.
   */
  public void show(int line) {
    if (line > 0 && line < count) {
      int first = line;
      double used = size.applyAsDouble(0) + size.applyAsDouble(line);
      while (first > first() && used + size.applyAsDouble(first - 1) <= room) {
        used += size.applyAsDouble(--first);
      }
      scrollTo(first);
    }
  }

  private int first() {
    return (int) Math.round(bar.getValue());
  }
}
