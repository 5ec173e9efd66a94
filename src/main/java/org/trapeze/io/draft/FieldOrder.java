package org.trapeze.io.draft;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Numbers the fields that a draft uses, kind by kind. A table's supplies are the exception: as it
 * is read row by row, each comes after its source's costs.
 */
final class FieldOrder {
  private static final List<Field.Kind> KINDS = List.of(Field.Kind.values());

  private final Draft draft;

  /** Where each kind starts, and where the last one ends. */
  private final int[] starts = new int[KINDS.size() + 1];

  private final int width;

  /** How many fields the rows of a table hold. */
  private final int inRows;

  FieldOrder(Draft draft) {
    this.draft = draft;
    for (int k = 0; k < KINDS.size(); k++) {
      Field.Kind kind = KINDS.get(k);
      starts[k + 1] = starts[k] + (draft.uses(kind) ? draft.column(kind).size() : 0);
    }
    width = draft.destinations().size() + 1;
    inRows = draft.isTable() ? draft.sources().size() * width : 0;
  }

  int size() {
    return starts[KINDS.size()];
  }

  /** Returns a field's number, or -1 if the draft does not use it. */
  int indexOf(Field field) {
    if (inRows > 0 && field.kind() == Field.Kind.COST) {
      return field.source() * width + field.destination();
    }
    if (inRows > 0 && field.kind() == Field.Kind.SUPPLY) {
      return field.source() * width + width - 1;
    }
    int k = KINDS.indexOf(field.kind());
    int within = starts[k] == starts[k + 1] ? -1 : draft.indexOf(field);
    return within < 0 ? -1 : starts[k] + within;
  }

  Field fieldAt(int index) {
    if (index < inRows) {
      int i = index / width;
      int j = index % width;
      return j == width - 1 ? Field.supply(i) : Field.cost(i, j);
    }
    int k = 0;
    while (index >= starts[k + 1]) {
      k++;
    }
    return draft.field(KINDS.get(k), index - starts[k]);
  }

  Stream<Field> fields() {
    return IntStream.range(0, size()).mapToObj(this::fieldAt).filter(f -> !draft.isLeftOut(f));
  }
}
