package org.trapeze.figure.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.trapeze.io.FileFormat;

/** The kinds of file that a figure is exported to. */
public enum ImageFormat implements FileFormat {
  PNG("PNG image"),
  SVG("SVG drawing"),
  PDF("PDF document");

  private final String description;

  ImageFormat(String description) {
    this.description = description;
  }

  /** Returns the format that a file's name ends in. */
  public static Optional<ImageFormat> of(Path file) {
    return FileFormat.of(file, values());
  }

  @Override
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String description() {
    return description;
  }

  /** Writes the page. Any thread may call it. */
  public void write(PageLayout page, OutputStream out) throws IOException {
    switch (this) {
      case PNG -> PngWriter.write(page, out);
      case SVG -> SvgWriter.write(page, out);
      case PDF -> PdfWriter.write(page, out);
    }
  }
}
