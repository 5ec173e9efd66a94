package org.trapeze.figure.export;

import java.util.List;
import javafx.scene.image.Image;
import org.trapeze.figure.drawing.Background;
import org.trapeze.figure.surface.Recording;

/**
 * A figure that is laid out and recorded. It does not depend on the format or the resolution.
 *
 * @param magnification turns the recording's lengths into the page's pixels at 96 dpi
 * @param warnings where the page falls short of what was asked for, each as a clause
 */
public record PageLayout(
    Recording recording,
    String title,
    double magnification,
    ImageSize size,
    Background background,
    List<String> warnings) {
  /** Returns the picture at its full resolution. */
  public Image image() {
    return new TiledRenderer(this, size.scale()).image();
  }

  /** Returns the picture at the scale that fits the box. */
  public Image preview(double width, double height) {
    return new TiledRenderer(this, Math.min(width / size.width(), height / size.height())).image();
  }
}
