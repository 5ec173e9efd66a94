package org.trapeze.io.table.grid;

/**
 * Packs all that is known of a filled cell, but its text, into an int. From the lowest bit: its
 * column (21 bits), kind (2), storage (3), width less one (3) and height less one (3).
 */
final class CellTag {

  private static final CellKind[] KINDS = CellKind.values();
  private static final CellStorage[] STORAGES = CellStorage.values();

  private CellTag() {}

  @SuppressWarnings("EnumOrdinal") // A tag is never stored.
  static int of(int column, CellKind kind, CellStorage storage) {
    return column | kind.ordinal() << 21 | storage.ordinal() << 23;
  }

  static int spanning(int tag, int height, int width) {
    return (tag & ((1 << 26) - 1))
        | (Math.min(width, Cell.LARGEST_SPAN) - 1) << 26
        | (Math.min(height, Cell.LARGEST_SPAN) - 1) << 29;
  }

  static int column(int tag) {
    return tag & ((1 << 21) - 1);
  }

  static CellKind kind(int tag) {
    return KINDS[(tag >> 21) & 3];
  }

  static CellStorage storage(int tag) {
    return STORAGES[(tag >> 23) & 7];
  }

  static int width(int tag) {
    return ((tag >> 26) & 7) + 1;
  }

  static int height(int tag) {
    return ((tag >> 29) & 7) + 1;
  }
}
