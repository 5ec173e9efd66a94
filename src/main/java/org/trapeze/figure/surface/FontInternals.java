package org.trapeze.figure.surface;

import com.sun.javafx.font.CharToGlyphMapper;
import com.sun.javafx.font.CompositeFontResource;
import com.sun.javafx.font.FontResource;
import com.sun.javafx.font.PGFont;
import com.sun.javafx.geom.PathIterator;
import com.sun.javafx.geom.transform.BaseTransform;
import com.sun.javafx.scene.text.FontHelper;
import com.sun.javafx.scene.text.GlyphList;
import com.sun.javafx.scene.text.TextLayout;
import com.sun.javafx.text.TextRun;
import com.sun.javafx.tk.Toolkit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javafx.geometry.Point2D;
import javafx.scene.text.Font;
import javafx.scene.text.FontPosture;
import javafx.scene.text.FontWeight;

/**
 * All that figures take from JavaFX's internals, for which it has no public API: a fallback font,
 * the name of the system font, and the glyphs that show a line of text.
 *
 * <p>The internals are closed where a runtime has JavaFX as modules and nothing exports them, and
 * another version of JavaFX may change them. Then each method here does nothing or returns nothing,
 * and its caller does without. The public methods must run on the JavaFX thread.
 */
public final class FontInternals {
  /** Outlines and advances are measured in thousandths of the type size. */
  public static final int UNITS_PER_EM = 1000;

  /** The low bits of a glyph's code are its index, and the rest say which fallback font has it. */
  private static final int INDEX_BITS = 24;

  private static boolean fallbackAdded;

  /**
   * Characters and the glyphs that show them, exactly as JavaFX would paint them: with font
   * fallback, right-to-left order, joined letters and conjuncts. Most clusters are one character
   * and one glyph.
   */
  public record Cluster(String text, boolean rightToLeft, List<Glyph> glyphs) {}

  /**
   * One glyph of an installed font, in its place.
   *
   * @param fontName the PostScript name of the font
   * @param origin in pixels right of and below the start of the baseline
   * @param outline its contours, with y upwards. A colour emoji has none.
   */
  public record Glyph(
      String fontName, int index, Point2D origin, int advance, List<OutlineStep> outline) {
    /** Returns whether this is the box that stands for a character which no font has. */
    public boolean isMissing() {
      return index == CharToGlyphMapper.MISSING_GLYPH;
    }
  }

  private FontInternals() {}

  /**
   * Lets Chinese, Japanese and Korean names render on Linux, in figures and in the rest of the
   * window. JavaFX 21 falls back on TrueType fonts alone there, while the distributions ship these
   * scripts as OpenType CFF fonts.
   */
  static synchronized void addFallbackFont() {
    if (!fallbackAdded && System.getProperty("os.name", "").startsWith("Linux")) {
      fallbackAdded = true;
      try {
        for (FontPosture posture : FontPosture.values()) {
          addFallback(Font.font(null, FontWeight.NORMAL, posture, 12), "");
          addFallback(Font.font(null, FontWeight.BOLD, posture, 12), " Bold");
        }
      } catch (LinkageError closed) {
        // JavaFX's own fallbacks remain.
      }
    }
  }

  private static void addFallback(Font font, String weight) {
    if (resourceOf(font) instanceof CompositeFontResource slots) {
      for (String family : List.of("Noto Sans CJK ", "Source Han Sans ")) {
        // Asking for a font's slot gives it one, if the font is installed.
        if (slots.getSlotForFont(family + region() + weight) >= 0) {
          return;
        }
      }
    }
  }

  /** Each regional font holds all three scripts, and differs in the forms of some characters. */
  private static String region() {
    Locale locale = Locale.getDefault();
    return switch (locale.getLanguage()) {
      case "ja" -> "JP";
      case "ko" -> "KR";
      default -> Set.of("TW", "HK").contains(locale.getCountry()) ? "TC" : "SC";
    };
  }

  /** Returns the family that the system's sans-serif type stands for, such as "DejaVu Sans". */
  public static Optional<String> systemFamily() {
    try {
      return Optional.of(fontOf(Typography.TICK, 0).getFamilyName());
    } catch (LinkageError closed) {
      return Optional.empty();
    }
  }

  /** Shapes each line into clusters, from left to right. */
  public static Optional<Map<TextLine, List<Cluster>>> shape(List<TextLine> lines) {
    Map<TextLine, List<Cluster>> shaped = new LinkedHashMap<>();
    Map<Map.Entry<String, Integer>, List<OutlineStep>> outlines = new HashMap<>();
    try {
      for (TextLine line : lines) {
        TextLayout layout = Toolkit.getToolkit().getTextLayoutFactory().createLayout();
        layout.setContent(line.text(), FontHelper.getNativeFont(line.typography().font()));
        layout.setDirection(TextLayout.DIRECTION_LTR);
        shaped.put(
            line,
            Arrays.stream(layout.getRuns())
                .sorted(Comparator.comparingDouble((GlyphList run) -> run.getLocation().x))
                .flatMap(run -> clusters(line, (TextRun) run, outlines).stream())
                .filter(cluster -> !cluster.text.matches("\\p{Cf}*"))
                .toList());
      }
      return Optional.of(shaped);
    } catch (LinkageError closed) {
      return Optional.empty();
    }
  }

  /** Takes the outlines that are already known, by the font's name and the glyph's index. */
  private static List<Cluster> clusters(
      TextLine line, TextRun run, Map<Map.Entry<String, Integer>, List<OutlineStep>> outlines) {
    Map<Integer, List<Glyph>> byOffset = new LinkedHashMap<>();
    for (int k = 0; k < run.getGlyphCount(); k++) {
      int code = run.getGlyphCode(k);
      if ((code & CharToGlyphMapper.INVISIBLE_GLYPH_ID) != CharToGlyphMapper.INVISIBLE_GLYPH_ID) {
        FontResource font = fontOf(line.typography(), code);
        String name = Objects.requireNonNullElse(font.getPSName(), font.getFullName());
        int index = code & ((1 << INDEX_BITS) - 1);
        byOffset
            .computeIfAbsent(run.getStart() + run.getCharOffset(k), offset -> new ArrayList<>())
            .add(
                new Glyph(
                    name,
                    index,
                    new Point2D(run.getLocation().x + run.getPosX(k), run.getPosY(k)),
                    Math.round(font.getAdvance(index, UNITS_PER_EM)),
                    outlines.computeIfAbsent(Map.entry(name, index), key -> outline(font, index))));
      }
    }
    TreeSet<Integer> starts = new TreeSet<>(byOffset.keySet());
    List<Cluster> clusters = new ArrayList<>();
    byOffset.forEach(
        (start, glyphs) -> {
          int end = Objects.requireNonNullElse(starts.higher(start), run.getEnd());
          clusters.add(
              new Cluster(line.text().substring(start, end), !run.isLeftToRight(), glyphs));
        });
    return clusters;
  }

  private static FontResource resourceOf(Font font) {
    return ((PGFont) FontHelper.getNativeFont(font)).getFontResource();
  }

  /** Returns the font that has the glyph with this code. */
  private static FontResource fontOf(Typography typography, int code) {
    FontResource all = resourceOf(typography.font());
    return all instanceof CompositeFontResource slots
        ? slots.getSlotResource(code >>> INDEX_BITS)
        : all;
  }

  private static List<OutlineStep> outline(FontResource font, int index) {
    List<OutlineStep> steps = new ArrayList<>();
    var shape =
        font.getStrike(UNITS_PER_EM, BaseTransform.IDENTITY_TRANSFORM).getGlyph(index).getShape();
    if (shape == null) {
      return steps;
    }
    float[] xy = new float[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(xy);
      Point2D first = new Point2D(xy[0], -xy[1]);
      Point2D second = new Point2D(xy[2], -xy[3]);
      switch (kind) {
        case PathIterator.SEG_MOVETO -> steps.add(new OutlineStep(true, List.of(first)));
        case PathIterator.SEG_LINETO -> steps.add(OutlineStep.through(first));
        case PathIterator.SEG_QUADTO -> steps.add(OutlineStep.quadratic(steps, first, second));
        case PathIterator.SEG_CUBICTO ->
            steps.add(OutlineStep.through(first, second, new Point2D(xy[4], -xy[5])));
        default -> {} // Filling closes each contour.
      }
    }
    return steps;
  }
}
