package org.trapeze.io.table.grid;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.Parsed;

/**
 * Joins each number to its second line. Papers print an intuitionistic number's non-membership
 * under its membership, in a row that has no name of its own.
 */
final class SecondLines {
  private static final Pattern SECOND_NAME =
      Pattern.compile("(?i).{0,80}?(\\bnon.?membership|(?<!\\p{L})(ν|nu)\\b).{0,20}");

  private SecondLines() {}

  /** Returns the sheet with its second lines joined to the first, if it has any. */
  static Optional<Grid> join(Grid grid) {
    List<Row> rows = grid.rows();
    BitSet seconds = new BitSet();
    BitSet wrong = new BitSet();
    int pairs = 0;
    boolean certain = false;
    for (int r = 1; r < rows.size(); r++) {
      Row first = rows.get(r - 1);
      Row second = rows.get(r);
      if (liesUnder(first, second)) {
        boolean sound =
            second.numbers().allMatch(cell -> encloses(second, cell, first.cell(cell.column())));
        boolean named = first.first().isText();
        // A last row without a name may be the demands, which one row can enclose by chance.
        boolean last = r + 1 == rows.size() || !rows.get(r + 1).hasNumber();
        if (sound) {
          boolean wider =
              second.numbers().anyMatch(cell -> !cell.text().equals(first.text(cell.column())));
          pairs += wider ? 1 : 0;
          certain |=
              wider && named && (!last || Label.margin(first.first().text(), false).isPresent());
          seconds.set(r++);
        } else if (named && !last && second.index() - first.index() == grid.rowPitch()) {
          wrong.set(r++);
        }
      }
    }
    if ((pairs < 2 && !certain)
        || (!rows.get(seconds.nextSetBit(0) - 1).first().isText()
            && !pairsAllRows(rows, seconds))) {
      return Optional.empty();
    }
    // Where second lines are the rule, one that does not fit is a bad number and not a new source.
    seconds.or(wrong);
    return Optional.of(joined(grid, seconds));
  }

  /** Without names, only a table whose rows all come in such pairs shows second lines. */
  private static boolean pairsAllRows(List<Row> rows, BitSet seconds) {
    return rows.stream().filter(Row::hasNumber).count() <= 2L * seconds.cardinality() + 1;
  }

  private static boolean liesUnder(Row first, Row second) {
    Cell start = second.first();
    if (start.isText()
        && !(first.cell(start.column()).isText() && SECOND_NAME.matcher(start.text()).matches())) {
      return false;
    }
    return second.hasNumber()
        && second
            .cells()
            .skip(start.isText() ? 1 : 0)
            .filter(cell -> !(cell.isText() && cell.column() == second.last().column()))
            .allMatch(cell -> isContinuation(cell, first.cell(cell.column())));
  }

  private static boolean isContinuation(Cell cell, Cell above) {
    return cell.isValue()
        && above.isValue()
        && (cell.text().equals(above.text()) || (isList(cell) && above.isNumber()));
  }

  private static boolean isList(Cell cell) {
    String text = cell.text();
    return (cell.isNumber() && ")]>⟩".indexOf(text.charAt(text.length() - 1)) >= 0)
        || text.chars().filter(c -> c == ',' || c == ';').count() > 1;
  }

  /** A second line may repeat a crisp number, if it has lists of corners elsewhere. */
  private static boolean encloses(Row second, Cell cell, Cell above) {
    return cell.hasTextOf(above)
        ? second.numbers().anyMatch(SecondLines::isList)
        : isSound(text(above, cell)) || isSound(text(above, cell).replace(',', '.'));
  }

  private static boolean isSound(String text) {
    return Notation.parse(text) instanceof Parsed.Value;
  }

  private static String text(Cell above, Cell cell) {
    if (cell.isEmpty() || cell.isText() || cell.text().equals(above.text())) {
      return above.text();
    }
    return Brackets.areOpen(above.text())
        ? above.text() + " " + cell.text()
        : bracketed(above.text().replaceFirst("[;,]$", "")) + bracketed(cell.text());
  }

  private static String bracketed(String list) {
    return Character.isDigit(list.charAt(list.length() - 1)) ? "(" + list + ")" : list;
  }

  private static Grid joined(Grid grid, BitSet seconds) {
    Grid.Builder copy = grid.emptyCopy();
    List<Row> rows = grid.rows();
    for (int r = 0; r < rows.size(); r = seconds.nextClearBit(r + 1)) {
      for (Cell above : rows.get(r).cells().toList()) {
        if (seconds.get(r + 1)) {
          Cell cell = rows.get(r + 1).cell(above.column());
          CellStorage storage =
              cell.isEmpty() || cell.isStored() ? above.storage() : CellStorage.TEXT;
          int height = 1 + cell.row() - above.row();
          copy.add(
              above.row(),
              above.column(),
              text(above, cell),
              storage,
              height,
              above.range().width());
        } else {
          copy.add(above);
        }
      }
    }
    return copy.build(grid.info());
  }
}
