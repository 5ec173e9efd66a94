package org.trapeze.io.draft;

/** One number as a file holds it. */
public interface WrittenCell {
  /** Returns the number in the typed notation. */
  String text();

  /** Returns whether the file held it as numbers and not as text, so that it has one reading. */
  boolean stored();

  /** Returns where it lies in the file, such as "line 7" or "cell B3". */
  String address();
}
