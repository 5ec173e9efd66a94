package org.trapeze.figure.surface;

import com.sun.javafx.font.CompositeFontResource;
import com.sun.javafx.font.PGFont;
import com.sun.javafx.scene.text.FontHelper;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javafx.scene.text.Font;
import javafx.scene.text.FontPosture;
import javafx.scene.text.FontWeight;

/**
 * Lets Chinese, Japanese and Korean names render on Linux, in figures and in the rest of the
 * window.
 *
 * <p>JavaFX 21 falls back on TrueType fonts alone there, while the distributions ship these scripts
 * as OpenType CFF fonts. It has no public way to add a fallback, so this uses its internals.
 */
final class FontFallback {
  private static boolean installed;

  private FontFallback() {}

  /** Extends the system font, once. */
  static synchronized void install() {
    if (!installed && System.getProperty("os.name", "").startsWith("Linux")) {
      installed = true;
      try {
        for (FontPosture posture : FontPosture.values()) {
          extend(Font.font(null, FontWeight.NORMAL, posture, 12), "");
          extend(Font.font(null, FontWeight.BOLD, posture, 12), " Bold");
        }
      } catch (IncompatibleClassChangeError otherJavaFx) {
        // Its own fallbacks remain.
      }
    }
  }

  private static void extend(Font font, String weight) {
    if (FontHelper.getNativeFont(font) instanceof PGFont own
        && own.getFontResource() instanceof CompositeFontResource slots) {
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
}
