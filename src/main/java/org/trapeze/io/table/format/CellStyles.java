package org.trapeze.io.table.format;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.trapeze.io.table.grid.Padding;

/**
 * What a cell's style says of its value: that it is a date, is struck out, or is shown with zeros.
 */
final class CellStyles {
  private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(h+|m+|s+)\\]");
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+\\]|[\\\\_*].|(?i)standard");

  /** The letters of days, months, years and times, with those of the Thai calendar. */
  private static final Pattern DATE_CODE = Pattern.compile("(?i)[dmyhsวดปชนท]|bb");

  private static final Pattern ZEROS = Pattern.compile("(0{1,20})(?:\\.(0{1,20}))?");

  /** The ids of the built-in formats of times, the Thai ones among them. */
  private static final Pattern TIME_IDS = Pattern.compile("1[89]|2[01]|4[5-7]|7[5689]|80");

  /** Those of dates, the East Asian and Thai ones among them. */
  private static final Pattern DATE_IDS =
      Pattern.compile("1[4-7]|2[27-9]|3[0-6]|5[0-8]|7[1-47]|81");

  private static final int TWO_DECIMALS_ID = 2;
  private static final int LONGEST_FORMAT = 1000;

  /** Excel allows 65,490 styles. */
  private static final int MOST_STYLES = 1 << 20;

  /** The day number of 9999-12-31, after which spreadsheets show no date. */
  private static final double LAST_DAY = 2_958_465;

  /** One style. A time is a date too. */
  record Style(boolean date, boolean time, boolean struck, Padding.Zeros zeros) {
    static final Style PLAIN = new Style(false, false, false, Padding.Zeros.NONE);
  }

  private final List<Style> styles = new ArrayList<>();
  private final LocalDate dayZero;

  CellStyles(boolean from1904) {
    dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  void read(XmlPart part) throws XMLStreamException {
    Map<Integer, Style> formats = new HashMap<>();
    BitSet struckFonts = new BitSet();
    String list = "";
    int font = -1;
    while (part.next() && Math.max(font, styles.size() + formats.size()) < MOST_STYLES) {
      list = part.depth() == 2 ? part.name() : list;
      if (part.is("numFmt") && list.equals("numFmts")) {
        formats.put(number(part, "numFmtId"), ofFormat(part.attribute("formatCode")));
      } else if (part.is("font") && list.equals("fonts")) {
        font++;
      } else if (part.is("strike") && list.equals("fonts") && font >= 0) {
        struckFonts.set(font, part.isOn());
      } else if (part.is("xf") && list.equals("cellXfs")) {
        Style format =
            formats.computeIfAbsent(number(part, "numFmtId"), id -> ofFormat(builtIn(id)));
        styles.add(
            struckFonts.get(number(part, "fontId"))
                ? new Style(format.date, format.time, true, format.zeros)
                : format);
      }
    }
  }

  private static int number(XmlPart part, String attribute) {
    String id = part.attribute(attribute);
    return id.isEmpty() ? 0 : (int) Math.min(MOST_STYLES, Long.parseLong(id));
  }

  /** Returns a code that says as much as that of a built-in format. */
  private static String builtIn(int id) {
    if (TIME_IDS.matcher(Integer.toString(id)).matches()) {
      return "h";
    }
    return DATE_IDS.matcher(Integer.toString(id)).matches()
        ? "d"
        : id == TWO_DECIMALS_ID ? "0.00" : "";
  }

  private static Style ofFormat(String format) {
    if (format.length() > LONGEST_FORMAT) {
      return Style.PLAIN;
    }
    Matcher zeros = ZEROS.matcher(format);
    if (zeros.matches()) {
      return new Style(
          false, false, false, new Padding.Zeros(zeros.end(1), zeros.end(2) - zeros.start(2)));
    }
    String codes = LITERALS.matcher(ELAPSED.matcher(format).replaceAll("h")).replaceAll("");
    boolean date = DATE_CODE.matcher(codes).find();
    return new Style(
        date, date && codes.matches("(?i)[^dy]*[hs][^dy]*"), false, Padding.Zeros.NONE);
  }

  Style of(String id) {
    int index = id.isEmpty() ? 0 : Integer.parseInt(id);
    return index < styles.size() ? styles.get(index) : Style.PLAIN;
  }

  /** Returns a number of days as text that no one takes for a number. */
  String shown(double days, Style style) {
    if (!(days >= 0 && days <= LAST_DAY)) {
      return "#DATE";
    }
    long minutes = Math.round(days * 24 * 60);
    return style.time
        ? String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60)
        : dayZero.plusDays((long) days).toString();
  }
}
