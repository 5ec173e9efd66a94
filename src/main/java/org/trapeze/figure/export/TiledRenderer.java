package org.trapeze.figure.export;

import javafx.scene.SnapshotParameters;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.trapeze.figure.surface.CanvasSurface;
import org.trapeze.figure.view.JavaFxRuntime;

/**
 * Turns a page into pixels, one tile at a time, so that the window stays alive and no texture grows
 * too large. Any thread may call it.
 */
final class TiledRenderer {
  /** JavaFX keeps several buffers of a tile's size, long after they were used. */
  static final int TILE = 1024;

  private final PageLayout page;
  private final double scale;
  private final Canvas canvas = new Canvas(TILE, TILE);
  private final WritableImage tile = new WritableImage(TILE, TILE);

  /** Takes the scale, which is 1 for 96 dpi. */
  TiledRenderer(PageLayout page, double scale) {
    this.page = page;
    this.scale = scale;
  }

  private int width() {
    return (int) Math.max(1, Math.round(page.size().width() * scale));
  }

  private int height() {
    return (int) Math.max(1, Math.round(page.size().height() * scale));
  }

  /** Returns ARGB pixels, row by row. */
  int[] pixels() {
    int[] pixels = new int[width() * height()];
    for (int y = 0; y < height(); y += TILE) {
      for (int x = 0; x < width(); x += TILE) {
        int left = x;
        int top = y;
        JavaFxRuntime.call(() -> tile(left, top))
            .getPixelReader()
            .getPixels(
                0,
                0,
                Math.min(TILE, width() - x),
                Math.min(TILE, height() - y),
                PixelFormat.getIntArgbInstance(),
                pixels,
                y * width() + x,
                width());
      }
    }
    return pixels;
  }

  Image image() {
    WritableImage image = new WritableImage(width(), height());
    image
        .getPixelWriter()
        .setPixels(0, 0, width(), height(), PixelFormat.getIntArgbInstance(), pixels(), 0, width());
    return image;
  }

  /** Draws one square of the whole image, in a picture that the next call draws over. */
  private Image tile(int left, int top) {
    double zoom = scale * page.magnification();
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    graphics.clearRect(0, 0, TILE, TILE);
    graphics.save();
    graphics.setTransform(zoom, 0, 0, zoom, -left, -top);
    page.recording().replay(new CanvasSurface(graphics));
    graphics.restore();
    SnapshotParameters view = new SnapshotParameters();
    view.setFill(page.background().colour());
    return canvas.snapshot(view, tile);
  }
}
