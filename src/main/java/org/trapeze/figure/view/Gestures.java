package org.trapeze.figure.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.GestureEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.trapeze.figure.drawing.Drawing;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.figure.drawing.PlotArea;

/**
 * The wheel zooms, a drag pans, a click picks and a double click resets. Keys do the same. On a
 * chart, the wheel and the drag are left to its {@link ViewportZoomer}.
 */
final class Gestures {
  private static final double KEY_STEP = 0.2;

  /** One notch of a wheel scrolls about 40 pixels, and so zooms by a quarter. */
  private static final double ZOOM_PER_PIXEL = Math.log(1.25) / 40;

  private final FigureView view;
  private final Node area;
  private final HoverReadOut readOut;
  private final Consumer<Pick> onPick;
  private Point2D dragStart = Point2D.ZERO;
  private Point2D pointer = Point2D.ZERO;
  private Optional<Node> hovered = Optional.empty();

  Gestures(FigureView view, Node area, HoverReadOut readOut, Consumer<Pick> onPick) {
    this.view = view;
    this.area = area;
    this.readOut = readOut;
    this.onPick = onPick;
  }

  /**
   * Listens to the plot area, and for clicks alone to the rows, which include the names beside it.
   */
  void install(Node rows) {
    rows.setOnMouseMoved(
        event -> rows.setCursor(pickAt(pixel(event)).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
    rows.setOnMouseClicked(this::click);
    installHover(area);
    area.setOnMouseDragged(this::drag);
    area.setOnScroll(this::scroll);
    area.setOnKeyPressed(this::key);
  }

  /**
   * Lets a node be hovered over, clicked and pinched: the plot area, or the canvas of a chart over
   * it.
   */
  void installHover(Node node) {
    node.setOnMouseMoved(
        event -> {
          hovered = Optional.of(node);
          pointer = pixel(event);
          updateReadOut();
        });
    node.setOnMouseExited(event -> stopHover());
    node.setOnDragDetected(event -> stopHover());
    node.setOnMousePressed(this::press);
    node.setOnMouseClicked(this::click);
    node.setOnZoom(pinch -> zoom(pinch, pinch.getZoomFactor()));
  }

  /** Says what lies under the pointer, which changes with the figure too. */
  void updateReadOut() {
    hovered.ifPresent(
        node -> {
          Drawing drawing = view.figureLayout().drawing();
          List<String> lines =
              new ArrayList<>(
                  drawing.readOut(view.plotAt(pointer).pointAt(pointer), view.hidden()));
          Optional<Pick> pick = pickAt(pointer);
          pick.map(drawing::explain).ifPresent(lines::addAll);
          readOut.show(lines, pointer, view);
          Cursor idle = lines.isEmpty() ? Cursor.DEFAULT : Cursor.CROSSHAIR;
          node.setCursor(pick.isPresent() ? Cursor.HAND : idle);
        });
  }

  private void stopHover() {
    hovered = Optional.empty();
    readOut.setVisible(false);
  }

  private Point2D pixel(MouseEvent event) {
    return view.sceneToLocal(event.getSceneX(), event.getSceneY());
  }

  private Optional<Pick> pickAt(Point2D pixel) {
    return view.figureLayout().drawing().pick(view.plotAt(pixel), pixel, view.hidden());
  }

  private void press(MouseEvent event) {
    dragStart = pixel(event);
    area.requestFocus();
  }

  private void drag(MouseEvent event) {
    PlotArea plot = view.plotAt(dragStart);
    Point2D moved = pixel(event).subtract(dragStart);
    view.pan(-moved.getX() / plot.width(), moved.getY() / plot.height());
    press(event);
  }

  private void click(MouseEvent event) {
    if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
      if (event.getClickCount() == 2) {
        view.resetZoom();
      } else {
        pickAt(pixel(event)).ifPresent(onPick);
      }
    }
  }

  private void scroll(ScrollEvent event) {
    zoom(event, Math.exp(ZOOM_PER_PIXEL * event.getDeltaY()));
    event.consume();
  }

  private void zoom(GestureEvent event, double factor) {
    Point2D pixel = view.sceneToLocal(event.getSceneX(), event.getSceneY());
    view.zoom(view.plotAt(pixel).pointAt(pixel), factor);
  }

  private void key(KeyEvent event) {
    if (event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    switch (event.getCode()) {
      case PLUS, ADD, EQUALS -> view.zoomIn();
      case MINUS, SUBTRACT -> view.zoomOut();
      case DIGIT0, NUMPAD0, HOME -> view.resetZoom();
      case LEFT -> view.pan(-KEY_STEP, 0);
      case RIGHT -> view.pan(KEY_STEP, 0);
      case UP -> view.pan(0, KEY_STEP);
      case DOWN -> view.pan(0, -KEY_STEP);
      default -> {
        return;
      }
    }
    event.consume();
  }
}
