package org.trapeze.figure.export;

import java.io.IOException;
import java.io.OutputStream;
import javafx.geometry.Dimension2D;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.trapeze.figure.surface.Recording;
import org.trapeze.figure.view.JavaFxRuntime;

/** Writes a PDF 1.4 of one page, which is exactly as large as the figure. */
final class PdfWriter {
  private static final float POINTS_PER_PIXEL = 72f / 96;

  private PdfWriter() {}

  /** Takes the size in pixels at 96 dpi, and the factor that turns the recording into those. */
  static void write(
      Recording recording, String title, Dimension2D size, double magnification, OutputStream out)
      throws IOException {
    PdfText text = JavaFxRuntime.call(() -> new PdfText(recording.lines()));
    float height = (float) size.getHeight() * POINTS_PER_PIXEL;
    float scale = (float) magnification * POINTS_PER_PIXEL;
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle((float) size.getWidth() * POINTS_PER_PIXEL, height));
      document.addPage(page);
      document.getDocumentInformation().setTitle(title);
      document.getDocumentInformation().setCreator("Trapeze");
      // The clock would otherwise seed the identifier, and the same figure give other bytes.
      document.setDocumentId(0L);
      text.embedFonts(document);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(new Matrix(scale, 0, 0, -scale, 0, height));
        recording.replay(new PdfSurface(content, text));
      }
      document.save(out, CompressParameters.NO_COMPRESSION);
    }
  }
}
