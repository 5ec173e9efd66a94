package org.trapeze.io.table.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.trapeze.fuzzy.notation.Dialect;
import org.trapeze.io.TextSource;
import org.trapeze.io.table.grid.CellBudget;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.SheetInfo;

/**
 * Reads text whose columns are parted by spaces. Lines are taken in runs between blank lines, and
 * {@link SpacedColumns} finds the columns of each run. A row's number is that of its line.
 */
final class SpacedText {
  /** A longer run is laid out in parts, so that it need not be held whole. */
  private static final int MOST_HELD = 200_000;

  private final Grid.Builder grid;
  private final List<List<Token>> run = new ArrayList<>();
  private boolean hasNumbers;
  private int held;
  private int firstRow;

  SpacedText(CellBudget budget) {
    grid = new Grid.Builder(budget);
  }

  static Grid read(TextSource text) throws IOException {
    SpacedText spaced = new SpacedText(new CellBudget());
    text.forEachLine(spaced::addLine);
    return spaced.build(SheetInfo.of(Dialect.NEUTRAL));
  }

  void addLine(String line) {
    String text = line.strip();
    boolean rule =
        text.length() > 2
            && text.chars().allMatch(c -> "-=_+| ".indexOf(c) >= 0)
            && text.matches("(?s).*[-=_]{3}.*");
    List<Token> tokens = rule ? List.of() : withCommentWhole(Token.split(line));
    run.add(tokens);
    held += tokens.size() + 1;
    hasNumbers |= tokens.stream().anyMatch(Token::isValue);
    if ((text.isEmpty() && hasNumbers) || held > MOST_HELD) {
      endRun();
    }
  }

  private static List<Token> withCommentWhole(List<Token> tokens) {
    for (int k = 0; k < tokens.size(); k++) {
      String text = tokens.get(k).text();
      if ((text.startsWith("#") && tokens.get(k).isText() && !text.matches("#\\d+"))
          || text.startsWith("//")) {
        List<Token> kept = new ArrayList<>(tokens.subList(0, k));
        kept.add(Token.whole(tokens.subList(k, tokens.size())));
        return kept;
      }
    }
    return tokens;
  }

  private void endRun() {
    new SpacedColumns(SpacedNames.joined(run)).addTo(grid, firstRow);
    firstRow += run.size();
    run.clear();
    held = 0;
    hasNumbers = false;
  }

  Grid build(SheetInfo info) {
    endRun();
    return grid.build(info);
  }
}
