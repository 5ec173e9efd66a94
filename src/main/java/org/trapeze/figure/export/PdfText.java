package org.trapeze.figure.export;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.util.Matrix;
import org.trapeze.figure.surface.FontInternals;
import org.trapeze.figure.surface.FontInternals.Cluster;
import org.trapeze.figure.surface.FontInternals.Glyph;
import org.trapeze.figure.surface.TextLine;

/** All text of one figure as glyphs of embedded fonts, so that it can be searched and copied. */
final class PdfText {
  /** Stands for the glyphs that a cluster has beyond the number of its characters. */
  private static final String ZERO_WIDTH_SPACE = Character.toString(0x200b);

  private static final int FIRST_LAM_ALEF = 0xfef5;
  private static final int LAST_LAM_ALEF = 0xfefc;

  /** A glyph that stands within this many pixels of the pen needs no move. */
  private static final double NEGLIGIBLE = 0.02;

  private record Coded(FontSubset font, int code, double x, double y) {}

  private final Map<TextLine, List<Coded>> shaped = new HashMap<>();
  private final Map<FontSubset, PDFont> fonts = new HashMap<>();

  /** Takes the shaped lines, and embeds the glyphs that they need in the document. */
  PdfText(Map<TextLine, List<Cluster>> lines, PDDocument document) throws IOException {
    Map<String, FontSubset> subsets = new LinkedHashMap<>();
    lines.forEach(
        (line, clusters) -> {
          List<Coded> glyphs = new ArrayList<>();
          for (Cluster cluster : clusters) {
            for (int k = 0; k < cluster.glyphs().size(); k++) {
              Glyph glyph = cluster.glyphs().get(k);
              FontSubset font = subsets.computeIfAbsent(glyph.fontName(), FontSubset::new);
              glyphs.add(
                  new Coded(
                      font,
                      font.codeOf(glyph, textOf(cluster, k)),
                      glyph.origin().getX(),
                      glyph.origin().getY()));
            }
          }
          shaped.put(line, glyphs);
        });
    for (FontSubset subset : subsets.values()) {
      fonts.put(subset, subset.embed(document));
    }
  }

  /**
   * Returns the text that one glyph of a cluster stands for. Each takes one character, in reading
   * order, and the last takes the rest. A reader then gets the text back, even where a vowel sign
   * is drawn before its consonant.
   */
  private static String textOf(Cluster cluster, int glyph) {
    int last = cluster.glyphs().size() - 1;
    int place = cluster.rightToLeft() ? last - glyph : glyph;
    int[] characters = cluster.text().codePoints().toArray();
    if (place >= characters.length) {
      return ZERO_WIDTH_SPACE;
    }
    return asOneCharacter(
        new String(characters, place, place == last ? characters.length - place : 1));
  }

  /**
   * Readers reverse right-to-left text character by character, which would swap the letters of
   * Arabic's lam-alef ligature. It has a character of its own, which normalises to the two.
   */
  private static String asOneCharacter(String text) {
    return IntStream.rangeClosed(FIRST_LAM_ALEF, LAST_LAM_ALEF)
        .mapToObj(Character::toString)
        .filter(
            ligature ->
                text.length() == 2
                    && Normalizer.normalize(ligature, Normalizer.Form.NFKC).equals(text))
        .findFirst()
        .orElse(text);
  }

  /** Shows one of the lines, on a page whose y runs downwards. */
  void show(TextLine line, PDPageContentStream page) throws IOException {
    double size = line.typography().size();
    page.beginText();
    List<Coded> glyphs = Objects.requireNonNull(shaped.get(line));
    for (int next = 0; next < glyphs.size(); ) {
      Coded first = glyphs.get(next);
      StringBuilder codes = new StringBuilder();
      for (double pen = first.x(); next < glyphs.size(); next++) {
        Coded glyph = glyphs.get(next);
        if (!glyph.font().equals(first.font())
            || Math.hypot(glyph.x() - pen, glyph.y() - first.y()) > NEGLIGIBLE) {
          break;
        }
        codes.append((char) glyph.code());
        pen += size * glyph.font().advance(glyph.code()) / FontInternals.UNITS_PER_EM;
      }
      page.setFont(Objects.requireNonNull(fonts.get(first.font())), (float) size);
      page.setTextMatrix(matrix(line, first));
      page.showText(codes.toString());
    }
    page.endText();
  }

  /** Returns the transform from a line's own pixels, which start at its baseline, to the page's. */
  static Matrix placeOf(TextLine line) {
    Point2D start = line.baselineStart();
    return Matrix.getRotateInstance(
        -Math.toRadians(line.degrees()), (float) start.getX(), (float) start.getY());
  }

  private static Matrix matrix(TextLine line, Coded glyph) {
    Matrix matrix = placeOf(line);
    matrix.translate((float) glyph.x(), (float) glyph.y());
    matrix.scale(1, -1);
    return matrix;
  }
}
