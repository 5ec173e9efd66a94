package org.trapeze.io.draft;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.NotationAnswer;
import org.trapeze.fuzzy.notation.NotationQuestion;
import org.trapeze.fuzzy.notation.Parsed;

/** The bad cells of a draft, one by one and gathered by what they have in common. */
final class CellFaults {
  private final Draft draft;
  private final DraftOrigin origin;
  private final FieldOrder order;
  private final Parsed.@Nullable Refused[] refusals;

  CellFaults(Draft draft, DraftOrigin origin, FieldOrder order) {
    this.draft = draft;
    this.origin = origin;
    this.order = order;
    refusals = new Parsed.Refused[order.size()];
  }

  void put(Field field, Parsed.Refused refusal) {
    refusals[order.indexOf(field)] = refusal;
  }

  boolean has(Field field) {
    int index = order.indexOf(field);
    return index >= 0 && refusals[index] != null;
  }

  boolean isEmpty() {
    return indexes().findAny().isEmpty();
  }

  List<BadCell> badCells() {
    return indexes().mapToObj(this::badCell).toList();
  }

  /** Returns the positions of the bad cells in their {@link FieldOrder}. */
  private IntStream indexes() {
    return IntStream.range(0, refusals.length).filter(index -> refusals[index] != null);
  }

  private BadCell badCell(int index) {
    return cell(order.fieldAt(index), refusal(index).cause());
  }

  /** Returns any cell with its address and its text, and with something to say about it. */
  BadCell cell(Field field, String remark) {
    String address = origin.address().apply(field);
    String place = draft.describe(field);
    return new BadCell(
        field, address.isEmpty() ? place : address + " (" + place + ")", draft.text(field), remark);
  }

  private Parsed.Refused refusal(int index) {
    return Objects.requireNonNull(refusals[index]);
  }

  /**
   * Treats lists that are out of order as slips of the pen, unless there are several and they
   * outnumber the sound ones. Only then is it worth asking whether the table holds spreads.
   */
  void weighSpreads(long soundLists) {
    int[] suspects =
        indexes().filter(k -> refusal(k).answers().contains(NotationAnswer.SPREADS)).toArray();
    if (suspects.length <= Math.max(1, soundLists)) {
      for (int index : suspects) {
        refusals[index] = new Parsed.Refused(refusal(index).cause());
      }
    }
  }

  /** Returns the open questions, given a way to read a field under an answer. */
  List<TableDoubt> doubts(BiFunction<Field, NotationAnswer, Parsed> parser) {
    List<TableDoubt> doubts = new ArrayList<>();
    for (NotationQuestion question : NotationQuestion.values()) {
      int[] cells =
          indexes().filter(k -> refusal(k).question().equals(Optional.of(question))).toArray();
      if (cells.length > 0) {
        BadCell example = badCell(cells[0]);
        Map<NotationAnswer, String> parses = new EnumMap<>(NotationAnswer.class);
        answersFor(cells).forEach(a -> parses.put(a, shown(parser.apply(example.field(), a))));
        doubts.add(new TableDoubt(question, example, cells.length, parses));
      }
    }
    return doubts;
  }

  /** Returns the answers that settle all the cells, or failing that the first cell. */
  private List<NotationAnswer> answersFor(int[] cells) {
    List<NotationAnswer> first = refusal(cells[0]).answers();
    List<NotationAnswer> shared =
        first.stream()
            .filter(a -> IntStream.of(cells).allMatch(k -> refusal(k).answers().contains(a)))
            .toList();
    return shared.isEmpty() ? first : shared;
  }

  private static String shown(Parsed parsed) {
    if (parsed instanceof Parsed.Value value) {
      return Notation.print(value.number());
    }
    return parsed instanceof Parsed.Refused refused ? refused.cause() : Notation.FORBIDDEN;
  }

  /**
   * Returns a line for each doubt, one for all numbers without cuts, and one for each other cell.
   */
  List<String> messages(List<TableDoubt> doubts, int limit) {
    List<String> lines = new ArrayList<>(doubts.stream().map(TableDoubt::message).toList());
    int[] noCuts = indexes().filter(k -> refusal(k).noCuts()).toArray();
    if (noCuts.length > 0) {
      String count = noCuts.length == 1 ? "" : ". The table has " + noCuts.length + " such cells";
      lines.add(badCell(noCuts[0]).message() + count);
    }
    int[] others =
        indexes().filter(k -> !refusal(k).noCuts() && refusal(k).answers().isEmpty()).toArray();
    IntStream.of(others).limit(limit).forEach(k -> lines.add(badCell(k).message()));
    if (others.length > limit) {
      lines.add((others.length - limit) + " more cells are bad");
    }
    return lines;
  }
}
