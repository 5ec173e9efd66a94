package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.CellStorage;
import org.trapeze.io.table.grid.Label;

/** Finds the lines of a block that may be supplies or demands. */
final class BlockQuantities {
  /** More margins on one side of a block than a refusal could name. */
  static final int MOST = 8;

  private BlockQuantities() {}

  /** Returns the lines that are labelled as a margin, or are the limits after a sign. */
  static Stream<QuantityLine> among(List<BlockLine> lines, List<BlockLine> crossing) {
    List<BlockLine> places = crossing.stream().filter(BlockLine::isPlace).toList();
    return lines.stream()
        .filter(line -> (line.isMargin() || isLimit(line)) && !line.precedesLimit())
        .limit(MOST)
        .flatMap(
            line ->
                line
                    .along(places)
                    .map(
                        cells ->
                            QuantityLine.of(
                                    withoutSum(cells),
                                    line.role(),
                                    certainty(line),
                                    lines.size() > 1 || line.followsSign())
                                .headed(line.head()))
                    .stream());
  }

  private static boolean isLimit(BlockLine line) {
    return line.isPlace() && line.followsSign() && line.first().storage() != CellStorage.SUM;
  }

  private static QuantityLine.Certainty certainty(BlockLine line) {
    if (!line.isMargin()) {
      return QuantityLine.Certainty.WEAK;
    }
    boolean plain = line.strict() && !Label.TOTAL.occursIn(line.head());
    return plain || line.followsSign()
        ? QuantityLine.Certainty.STRICT
        : QuantityLine.Certainty.LOOSE;
  }

  /** Drops the formula that adds a margin up at its end. */
  private static CellLine withoutSum(CellLine line) {
    boolean summed =
        line.size() > 1
            && line.cell(line.size() - 1).storage() == CellStorage.SUM
            && line.cell(0).storage() != CellStorage.SUM;
    return summed ? line.limitedTo(line.size() - 1) : line;
  }

  /** A single row or column is what its caption, or failing that its sheet's name, says. */
  static Optional<QuantityLine> captioned(CellMatrix single) {
    CellLine line = withoutSum(single.asLine());
    String head = LineHeadings.of(line.cell(0), line.direction());
    if (Label.namesRates(head) || line.cell(0).storage() == CellStorage.SUM) {
      return Optional.empty();
    }
    List<String> captions = new ArrayList<>(single.captions());
    captions.add(0, head);
    captions.add(single.grid().info().name());
    for (String caption : captions) {
      Optional<Label> label = Label.margin(caption, false);
      if (label.isPresent()) {
        return Optional.of(
            QuantityLine.of(
                    line,
                    label,
                    label.get().is(caption)
                        ? QuantityLine.Certainty.STRICT
                        : QuantityLine.Certainty.LOOSE,
                    false)
                .headed(caption));
      }
      if (Label.namesRates(caption)) {
        break;
      }
    }
    // One list of all places may be headed "Quantity", or "Supply/Demand".
    boolean amounts =
        Label.SHIPMENTS.is(head) || Label.PLAN.is(head) || Label.SUPPLY.occursIn(head);
    return amounts
        ? Optional.of(
            QuantityLine.of(line, Optional.empty(), QuantityLine.Certainty.WEAK, false)
                .headed(head))
        : Optional.empty();
  }
}
