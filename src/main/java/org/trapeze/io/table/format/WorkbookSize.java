package org.trapeze.io.table.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Worksheet;
import org.trapeze.io.Limits;

/**
 * Holds a workbook to the limits before its XML is parsed. Unpacking it and counting its tags takes
 * a small part of the time, and no memory.
 */
final class WorkbookSize {
  static final int MOST_PARTS = 10_000;

  /** The parser takes quadratic time over a number's digits. */
  static final int MOST_DIGITS = 1000;

  /** XML needs up to seven bytes for a character. */
  static final int LONGEST_TEXT = 7 * Limits.TEXT_LENGTH;

  private static final int VALUE_END = tag("</v>");
  private static final int VALUE = tag(" <v>") & 0xFFFFFF;
  private static final int INLINE_TEXT = tag("<is>");
  private static final int ROW = tag("<row");
  private static final int ADDRESS = tag(" r=\"");

  private long window;
  private int sinceTag;
  private int digits;
  private long cells;
  private long rows;
  private boolean rowIsFilled;
  private boolean inTag;
  private boolean inValue;

  private WorkbookSize() {}

  static void require(ZipFile zip) throws IOException {
    if (zip.size() > MOST_PARTS) {
      throw Limits.exceeded(MOST_PARTS, "parts");
    }
    requireUnpacked(zip.stream().mapToLong(ZipEntry::getSize).max().orElse(0));
    byte[] buffer = new byte[1 << 16];
    long unpacked = 0;
    for (ZipEntry part : Collections.list(zip.entries())) {
      boolean holdsCells = part.getName().matches("(?i).*(worksheets/[^/]*|sharedStrings)\\.xml");
      WorkbookSize size = new WorkbookSize();
      try (InputStream in = zip.getInputStream(part)) {
        for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
          unpacked += length;
          requireUnpacked(unpacked);
          size.scan(buffer, holdsCells ? length : 0);
        }
      }
      size.requireRoutes();
    }
  }

  private static void requireUnpacked(long bytes) {
    if (bytes > Limits.UNPACKED_BYTES) {
      throw Limits.exceeded(Limits.UNPACKED_BYTES, "bytes when unpacked");
    }
  }

  private void scan(byte[] buffer, int length) {
    for (int at = 0; at < length; at++) {
      byte next = buffer[at];
      window = window << 8 | (next & 0xFF);
      sinceTag = next == '<' ? 0 : sinceTag + 1;
      int lastFour = (int) window;
      inTag = next == '<' || (inTag && next != '>');
      inValue = (lastFour & 0xFFFFFF) == VALUE || (inValue && !inTag);
      digits = inValue && next >= '0' && next <= '9' ? digits + 1 : 0;
      if (lastFour == VALUE_END || lastFour == INLINE_TEXT) {
        cells++;
        rows += rowIsFilled ? 0 : 1;
        rowIsFilled = true;
      } else if (lastFour == ROW) {
        rowIsFilled = false;
      } else if (digits > MOST_DIGITS) {
        throw Limits.exceeded(MOST_DIGITS, "digits in one cell");
      } else if (sinceTag > LONGEST_TEXT) {
        throw Limits.exceeded(Limits.TEXT_LENGTH, "characters in one cell");
      } else if (inTag && (int) (window >>> Integer.SIZE) == ADDRESS && areLetters(lastFour)) {
        throw Limits.exceeded(Worksheet.MAX_COLS, "columns");
      }
    }
  }

  /** In ASCII, this bit is set in every letter, and in no digit or quotation mark. */
  private static boolean areLetters(int four) {
    return (four & 0x40404040) == 0x40404040;
  }

  private void requireRoutes() {
    // Two rows and two columns hold the names and the quantities.
    if (cells > Limits.CELLS) {
      throw Limits.exceeded(Limits.CELLS, "filled cells on one sheet");
    }
    if (rows > 2 && (rows - 2) * (cells / rows - 2) > Limits.ROUTES) {
      throw Limits.exceeded(Limits.ROUTES, "routes");
    }
  }

  private static int tag(String four) {
    return four.charAt(0) << 24 | four.charAt(1) << 16 | four.charAt(2) << 8 | four.charAt(3);
  }
}
