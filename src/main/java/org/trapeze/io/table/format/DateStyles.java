package org.trapeze.io.table.format;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** The cell styles that show a number as a date, which is all that tells the two apart. */
final class DateStyles {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+\\]|[\\\\_*].");
  private static final Pattern DATE_CODE = Pattern.compile("(?i)[dmyh]");
  private static final int LONGEST_FORMAT = 1000;
  private static final int LAST_FORMAT = 1 << 20;

  /** The day number of 9999-12-31, after which spreadsheets show no date. */
  private static final double LAST_DAY = 2_958_465;

  private final BitSet styles = new BitSet();
  private final LocalDate dayZero;

  DateStyles(boolean from1904) {
    dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  void read(XmlPart part) throws XMLStreamException {
    BitSet formats = new BitSet();
    // The built-in formats of dates and times, the East Asian ones among them.
    formats.set(14, 23);
    formats.set(27, 37);
    formats.set(45, 48);
    formats.set(50, 59);
    String list = "";
    int style = 0;
    while (part.next()) {
      list = part.depth() == 2 ? part.name() : list;
      if (part.is("numFmt") && list.equals("numFmts")) {
        formats.set(formatOf(part), showsDate(part.attribute("formatCode")));
      } else if (part.is("xf") && list.equals("cellXfs")) {
        styles.set(style++, formats.get(formatOf(part)));
      }
    }
  }

  private static int formatOf(XmlPart part) {
    String id = part.attribute("numFmtId");
    return id.isEmpty() ? 0 : (int) Math.min(LAST_FORMAT, Long.parseLong(id));
  }

  private static boolean showsDate(String format) {
    return format.length() <= LONGEST_FORMAT
        && DATE_CODE.matcher(LITERALS.matcher(format).replaceAll("")).find();
  }

  boolean isDate(String style) {
    return !style.isEmpty() && !styles.isEmpty() && styles.get(Integer.parseInt(style));
  }

  /** Returns a day number as text that no one takes for a number. */
  String shown(double day) {
    return day >= 0 && day <= LAST_DAY ? dayZero.plusDays((long) day).toString() : "#DATE";
  }
}
