package org.trapeze.io.table.grid;

/** Packs all that is known of a filled cell, but its text, into an int. */
final class CellTag {
  private static final CellKind[] KINDS = CellKind.values();
  private static final CellStorage[] STORAGES = CellStorage.values();

  // The bit at which each field starts. The column comes first, and a width or height is less one.
  private static final int KIND = 21;
  private static final int STORAGE = 23;
  private static final int WIDTH = 26;
  private static final int HEIGHT = 29;

  private CellTag() {}

  @SuppressWarnings("EnumOrdinal") // A tag is never stored.
  static int of(int column, CellKind kind, CellStorage storage) {
    return column | kind.ordinal() << KIND | storage.ordinal() << STORAGE;
  }

  static int spanning(int tag, int height, int width) {
    return bits(tag, 0, WIDTH)
        | (Math.min(width, Cell.LARGEST_SPAN) - 1) << WIDTH
        | (Math.min(height, Cell.LARGEST_SPAN) - 1) << HEIGHT;
  }

  static int column(int tag) {
    return bits(tag, 0, KIND);
  }

  static CellKind kind(int tag) {
    return KINDS[bits(tag, KIND, STORAGE)];
  }

  static CellStorage storage(int tag) {
    return STORAGES[bits(tag, STORAGE, WIDTH)];
  }

  static int width(int tag) {
    return bits(tag, WIDTH, HEIGHT) + 1;
  }

  static int height(int tag) {
    return (tag >>> HEIGHT) + 1;
  }

  private static int bits(int tag, int from, int to) {
    return (tag & ((1 << to) - 1)) >> from;
  }
}
