package org.trapeze.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.trapeze.io.Limits;

/**
 * Holds a workbook to the limits before its XML is parsed. Unpacking it and counting its tags takes
 * a small part of the time, and no memory.
 */
final class WorkbookSize {
  private static final int MOST_PARTS = 10_000;

  private long unpacked;

  private WorkbookSize() {}

  static void require(ZipFile zip) throws IOException {
    if (zip.size() > MOST_PARTS) {
      throw Limits.exceeded(MOST_PARTS, "parts");
    }
    requireUnpacked(zip.stream().mapToLong(ZipEntry::getSize).max().orElse(0));
    WorkbookSize size = new WorkbookSize();
    for (ZipEntry part : Collections.list(zip.entries())) {
      try (InputStream in = zip.getInputStream(part)) {
        size.measure(in, part.getName().contains("worksheets/"));
      }
    }
  }

  private static void requireUnpacked(long bytes) {
    if (bytes > Limits.UNPACKED_BYTES) {
      throw Limits.exceeded(Limits.UNPACKED_BYTES, "bytes when unpacked");
    }
  }

  private void measure(InputStream in, boolean isSheet) throws IOException {
    byte[] buffer = new byte[1 << 16];
    int lastFour = 0;
    long cells = 0;
    long rows = 0;
    boolean filled = false;
    for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
      unpacked += length;
      requireUnpacked(unpacked);
      for (int at = 0; isSheet && at < length; at++) {
        lastFour = lastFour << 8 | (buffer[at] & 0xFF);
        if (lastFour == tag("</v>") || lastFour == tag("<is>")) {
          cells++;
          rows += filled ? 0 : 1;
          filled = true;
        } else if (lastFour == tag("<row")) {
          filled = false;
        }
      }
    }
    // Two rows and two columns hold the names and the quantities.
    if (cells > Limits.CELLS || (rows > 2 && (rows - 2) * (cells / rows - 2) > Limits.ROUTES)) {
      throw Limits.exceeded(Limits.ROUTES, "routes");
    }
  }

  private static int tag(String four) {
    return four.charAt(0) << 24 | four.charAt(1) << 16 | four.charAt(2) << 8 | four.charAt(3);
  }
}
