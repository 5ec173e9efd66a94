package org.trapeze.ui.controls;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;

/**
 * A row of controls that goes on in another line where it has no room. A {@link Controls#spring()}
 * pushes the rest of its line to the right, and what follows it stays together.
 */
public final class Bar extends Pane {
  public Bar(Node... controls) {
    super(controls);
    getStyleClass().add("result-bar");
    setMinSize(0, USE_PREF_SIZE);
  }

  @Override
  public Orientation getContentBias() {
    return Orientation.HORIZONTAL;
  }

  @Override
  protected double computePrefWidth(double height) {
    return 0;
  }

  @Override
  protected double computePrefHeight(double width) {
    double room = room(width < 0 ? getWidth() : width);
    List<List<Node>> lines = lines(room);
    return lines.stream().mapToDouble(line -> height(line, room) + Controls.GAP).sum()
        + (lines.isEmpty() ? 0 : snappedTopInset() + snappedBottomInset() - Controls.GAP);
  }

  @Override
  protected void layoutChildren() {
    double room = room(getWidth());
    double y = snappedTopInset();
    for (List<Node> line : lines(room)) {
      double x = snappedLeftInset();
      double height = height(line, room);
      for (Node node : line) {
        double width = isSpring(node) ? Math.max(0, room - width(line, room)) : width(node, room);
        double own = Math.min(height, snapSizeY(node.prefHeight(width)));
        node.resizeRelocate(x, snapPositionY(y + (height - own) / 2), width, own);
        x += width + (isSpring(node) ? 0 : Controls.GAP);
      }
      y += height + Controls.GAP;
    }
  }

  private List<List<Node>> lines(double room) {
    List<Node> nodes = getManagedChildren();
    if (nodes.stream().allMatch(Bar::isSpring)) {
      return List.of();
    }
    List<List<Node>> lines = new ArrayList<>();
    int first = 0;
    for (int k = 0; k < nodes.size(); k++) {
      int end = isSpring(nodes.get(k)) ? nodes.size() : k + 1;
      if (k > first && width(nodes.subList(first, end), room) > room) {
        lines.add(nodes.subList(first, k));
        first = k;
      }
    }
    if (first < nodes.size()) {
      lines.add(nodes.subList(first, nodes.size()));
    }
    return lines;
  }

  private double room(double width) {
    return Math.max(0, width - snappedLeftInset() - snappedRightInset());
  }

  private double width(List<Node> line, double room) {
    return line.stream()
            .filter(node -> !isSpring(node))
            .mapToDouble(node -> width(node, room) + Controls.GAP)
            .sum()
        - Controls.GAP;
  }

  private double width(Node node, double room) {
    return Math.min(room, snapSizeX(node.prefWidth(-1)));
  }

  private double height(List<Node> line, double room) {
    return line.stream()
        .mapToDouble(node -> snapSizeY(node.prefHeight(width(node, room))))
        .max()
        .orElse(0);
  }

  private static boolean isSpring(Node node) {
    return HBox.getHgrow(node) == Priority.ALWAYS;
  }
}
