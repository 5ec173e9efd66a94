package org.trapeze.io.report;

import java.util.Locale;
import org.trapeze.fuzzy.Curve;

/**
 * The names by which JSON and CSV know a result's constants. They are promised to other programs.
 */
final class Codes {
  private Codes() {}

  static String of(Curve curve) {
    return curve == Curve.MEMBERSHIP ? "membership" : "nonMembership";
  }

  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static String status(boolean proven) {
    return proven ? "proven" : "unproven";
  }
}
