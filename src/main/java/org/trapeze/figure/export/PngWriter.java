package org.trapeze.figure.export;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.trapeze.figure.drawing.Background;

/** Writes a page as a PNG whose pHYs chunk records the resolution. */
final class PngWriter {
  private static final String METADATA = "javax_imageio_png_1.0";
  private static final double METRES_PER_INCH = 0.0254;

  private PngWriter() {}

  static void write(PageLayout page, OutputStream out) throws IOException {
    ImageSize size = page.size();
    boolean transparent = page.background() == Background.TRANSPARENT;
    int[] pixels = new TiledRenderer(page, size.scale()).pixels();
    DirectColorModel colours =
        new DirectColorModel(
            transparent ? 32 : 24, 0xff0000, 0xff00, 0xff, transparent ? 0xff000000 : 0);
    int across = size.pixelsAcross();
    DataBufferInt data = new DataBufferInt(pixels, pixels.length);
    BufferedImage image =
        new BufferedImage(
            colours,
            Raster.createPackedRaster(
                data, across, size.pixelsDown(), across, colours.getMasks(), null),
            false,
            null);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
      metadata.mergeTree(METADATA, resolution(size.dpi()));
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }

  private static IIOMetadataNode resolution(double dpi) {
    String perMetre = Long.toString(Math.round(dpi / METRES_PER_INCH));
    IIOMetadataNode chunk = new IIOMetadataNode("pHYs");
    chunk.setAttribute("pixelsPerUnitXAxis", perMetre);
    chunk.setAttribute("pixelsPerUnitYAxis", perMetre);
    chunk.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(METADATA);
    root.appendChild(chunk);
    return root;
  }
}
