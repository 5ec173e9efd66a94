package org.trapeze.io;

import com.fasterxml.jackson.core.io.NumberOutput;
import org.trapeze.fuzzy.Decimals;

/** Writes the millions of numbers in a large file: as {@link Decimals#exact} does, but faster. */
public final class Digits {
  private static final double LARGEST_WHOLE = 1e15;

  private Digits() {}

  /** Returns text that reads back as exactly this value. */
  public static String of(double value) {
    if (value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE) {
      return Long.toString((long) value);
    }
    String text = NumberOutput.toString(value, /* useFastWriter= */ true);
    return text.indexOf('E') < 0 ? text : Decimals.exact(value);
  }
}
