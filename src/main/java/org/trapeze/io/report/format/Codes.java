package org.trapeze.io.report.format;

import java.util.Locale;
import java.util.regex.Pattern;

/** The names by which JSON and spreadsheets know constants. They are promised to other programs. */
public final class Codes {
  private static final Pattern NEXT_WORD = Pattern.compile("_(.)");

  private Codes() {}

  /** Returns the constant's name in camel case, such as "surplus" or "nonMembership". */
  public static String of(Enum<?> constant) {
    return NEXT_WORD
        .matcher(constant.name().toLowerCase(Locale.ROOT))
        .replaceAll(next -> next.group(1).toUpperCase(Locale.ROOT));
  }

  /** Returns "proven" or "unproven". */
  public static String status(boolean proven) {
    return proven ? "proven" : "unproven";
  }
}
