package org.trapeze.fuzzy.notation;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** A way of writing that one parse of a cell presumes, and that other cells can bear out. */
enum NumberFormatHint {
  /** 2.5 */
  DECIMAL_POINT,
  /** 2,5 */
  DECIMAL_COMMA,
  /** 1,200 for 1200 */
  COMMA_GROUPS,
  /** 1,25,500 for 125500, as in South Asia */
  LAKH_GROUPS,
  /** 1.200 for 1200 */
  POINT_GROUPS,
  /** 1 200 for 1200 */
  SPACE_GROUPS,
  /** 1,4,9 with no brackets */
  COMMA_LIST,
  /** 1 4 9 with no brackets */
  SPACE_LIST,
  /** Two corners parted only by a comma or a space, which never outranks another parse. */
  PAIR,
  /** A long list with a space after only some commas, which gives way to any other parse. */
  UNEVEN_LIST,
  /** One number in round brackets, which an accountant reads as negative. */
  ACCOUNTING;

  /** What the notation's own spellings use. */
  static final Set<NumberFormatHint> ORDINARY =
      Collections.unmodifiableSet(EnumSet.of(DECIMAL_POINT, COMMA_LIST, SPACE_LIST));

  /** Returns the hints that go together with this one. */
  Set<NumberFormatHint> companions() {
    return switch (this) {
      case DECIMAL_POINT -> EnumSet.of(COMMA_GROUPS);
      case DECIMAL_COMMA -> EnumSet.of(POINT_GROUPS, SPACE_GROUPS);
      case COMMA_GROUPS -> EnumSet.of(DECIMAL_POINT);
      case LAKH_GROUPS -> EnumSet.of(COMMA_GROUPS, DECIMAL_POINT);
      case POINT_GROUPS -> EnumSet.of(DECIMAL_COMMA);
      default -> EnumSet.noneOf(NumberFormatHint.class);
    };
  }
}
