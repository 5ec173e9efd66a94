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
import org.trapeze.figure.surface.Glyph;
import org.trapeze.figure.surface.GlyphCluster;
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

  private final Map<String, FontSubset> subsets = new LinkedHashMap<>();
  private final Map<TextLine, List<Coded>> shaped = new HashMap<>();
  private final Map<FontSubset, PDFont> fonts = new HashMap<>();

  /** It must run on the JavaFX thread. */
  PdfText(List<TextLine> lines) {
    for (TextLine line : lines) {
      List<Coded> glyphs = new ArrayList<>();
      for (GlyphCluster cluster : GlyphCluster.of(line)) {
        for (int k = 0; k < cluster.glyphs().size(); k++) {
          GlyphCluster.Placed placed = cluster.glyphs().get(k);
          FontSubset font = subsets.computeIfAbsent(placed.glyph().fontName(), FontSubset::new);
          glyphs.add(
              new Coded(
                  font, font.codeOf(placed.glyph(), textOf(cluster, k)), placed.x(), placed.y()));
        }
      }
      shaped.put(line, glyphs);
    }
  }

  /**
   * Deals a cluster's characters out to its glyphs in reading order, and gives the last glyph the
   * rest. A reader then gets the text back, even where a vowel sign is drawn before its consonant.
   */
  private static String textOf(GlyphCluster cluster, int glyph) {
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

  void embedFonts(PDDocument document) throws IOException {
    for (FontSubset subset : subsets.values()) {
      fonts.put(subset, subset.embed(document));
    }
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
        pen += size * glyph.font().advance(glyph.code()) / Glyph.UNITS_PER_EM;
      }
      page.setFont(Objects.requireNonNull(fonts.get(first.font())), (float) size);
      page.setTextMatrix(matrix(line, first));
      page.showText(codes.toString());
    }
    page.endText();
  }

  private static Matrix matrix(TextLine line, Coded glyph) {
    Point2D start = line.baselineStart();
    Matrix matrix =
        Matrix.getRotateInstance(
            -Math.toRadians(line.degrees()), (float) start.getX(), (float) start.getY());
    matrix.translate((float) glyph.x(), (float) glyph.y());
    matrix.scale(1, -1);
    return matrix;
  }
}
