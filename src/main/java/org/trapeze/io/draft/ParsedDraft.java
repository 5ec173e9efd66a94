package org.trapeze.io.draft;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.notation.Conventions;
import org.trapeze.fuzzy.notation.Dialect;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.fuzzy.notation.NotationQuestion;
import org.trapeze.fuzzy.notation.Parsed;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;

/** The numbers of a draft: the problem that they make, or else every bad cell. */
public final class ParsedDraft {
  private static final int MOST_REMEMBERED = 20_000;

  private final Draft draft;
  private final DraftOrigin origin;
  private final FieldOrder order;
  private final @Nullable FuzzyNumber[] numbers;
  private final NotationChoices choices;
  private final CellFaults faults;
  private Optional<Problem> problem = Optional.empty();
  private Optional<String> refusal = Optional.empty();

  /** Reads the cells as their origin suggests, and as the user has said. */
  public ParsedDraft(Draft draft, DraftOrigin origin, NotationChoices choices) {
    this.draft = draft;
    this.origin = origin;
    this.choices = choices;
    order = new FieldOrder(draft);
    numbers = new FuzzyNumber[order.size()];
    faults = new CellFaults(draft, origin, order);
    Function<Field, Parsed> parser = parser(choices);
    order.fields().forEach(field -> take(field, parser.apply(field)));
    new SuspectCells(draft, this, faults).damagedCosts().forEach(this::refuse);
    if (draft.has(Field.Kind.MINIMUM)) {
      checkMinimums();
    }
    if (faults.isEmpty()) {
      try {
        problem = Optional.of(new ProblemAssembly(draft, this).problem());
      } catch (IllegalArgumentException e) {
        refusal = Optional.of(String.valueOf(e.getMessage()));
      }
    } else {
      faults.weighSpreads(numbers().filter(n -> !n.membershipShape().isInterval()).count());
    }
  }

  private Conventions conventions(NotationChoices answers) {
    return Conventions.of(
        () -> order.fields().filter(origin.stored().negate()).map(draft::text).iterator(),
        origin.dialect(),
        answers);
  }

  /** Numbers that the file stored as numbers have our own punctuation, whatever the others have. */
  private Function<Field, Parsed> parser(NotationChoices answers) {
    NotationChoices none = NotationChoices.NONE;
    NotationChoices lists = answers.answerTo(NotationQuestion.LISTS).map(none::with).orElse(none);
    Function<String, Parsed> stored = remembering(Conventions.of(List.of(), Dialect.TYPED, lists));
    Conventions conventions = conventions(answers);
    Function<String, Parsed> typed = remembering(conventions);
    return field -> {
      String text = draft.text(field);
      // Only a sheet leaves a cost blank to close its route.
      return text.isEmpty()
              && field.kind() == Field.Kind.COST
              && origin.address().apply(field).startsWith("cell")
          ? conventions.parseBlankCost()
          : (origin.stored().test(field) ? stored : typed).apply(text);
    };
  }

  /**
   * A large problem repeats its lists of corners, which are then read once and share their memory.
   * A plain number is read faster than it is looked up.
   */
  private static Function<String, Parsed> remembering(Conventions conventions) {
    Map<String, Parsed> known = new HashMap<>();
    return text -> {
      if (!text.isEmpty() && Character.isDigit(text.charAt(0))) {
        return conventions.parse(text);
      }
      if (known.size() < MOST_REMEMBERED) {
        return known.computeIfAbsent(text, conventions::parse);
      }
      Parsed parsed = known.get(text);
      return parsed == null ? conventions.parse(text) : parsed;
    };
  }

  /** Returns the problem, if no cell is bad. */
  public Optional<Problem> problem() {
    return problem;
  }

  /** Says why good cells make no problem, as when a cycle of routes gains. */
  public Optional<String> refusal() {
    return refusal;
  }

  /** Returns every bad cell, row by row. */
  public List<BadCell> badCells() {
    return faults.badCells();
  }

  /** Returns the questions about the whole table that would settle bad cells, each once. */
  public List<TableDoubt> doubts() {
    return faults.doubts((field, answer) -> parser(choices.with(answer)).apply(field));
  }

  /**
   * Returns the lines that refuse the table: one for each doubt, with the option that settles it,
   * and one for each other bad cell up to the limit.
   */
  public List<String> messages(int limit) {
    return refusal.map(List::of).orElseGet(() -> faults.messages(doubts(), limit));
  }

  /** Returns what was read but may have been meant otherwise, one line each. */
  List<String> warnings() {
    return new SuspectCells(draft, this, faults).warnings(conventions(choices));
  }

  /**
   * Returns the draft rewritten to mean the same with no file and no choices. A cell that needed
   * them is put in the standard notation. A bad cell keeps its text, and stays bad.
   */
  public Draft settled() {
    Draft settled = draft.withTexts(this::settledText);
    if (problem.isPresent()) {
      return settled;
    }
    CellFaults still = settled.read().faults;
    return settled.withTexts(
        field ->
            settled.text(field)
                + (faults.has(field) && !still.has(field) ? Conventions.DOUBT : ""));
  }

  private String settledText(Field field) {
    String text = draft.text(field);
    Optional<FuzzyNumber> number = number(field);
    if (number.isEmpty()) {
      boolean closedByAnswer =
          !faults.has(field)
              && (!text.isBlank() || field.kind() == Field.Kind.COST)
              && Notation.parse(text) instanceof Parsed.Refused;
      return closedByAnswer ? Notation.FORBIDDEN : text;
    }
    boolean meansTheSameAlone =
        !origin.stored().test(field)
            && Notation.standsAlone(text)
            && Notation.parse(text).equals(new Parsed.Value(number.get()));
    return meansTheSameAlone ? text : Notation.print(number.get());
  }

  /** Returns a cell's number, unless the cell is bad or forbids its route. */
  public Optional<FuzzyNumber> number(Field field) {
    int index = order.indexOf(field);
    return index >= 0 ? Optional.ofNullable(numbers[index]) : Optional.empty();
  }

  /** Returns the numbers of all the good cells. */
  public Stream<FuzzyNumber> numbers() {
    return Arrays.stream(numbers).filter(Objects::nonNull);
  }

  /** Says why the field could not hold this number, if its sign or its shape rules that out. */
  public Optional<String> misfit(Field field, FuzzyNumber number) {
    if (number.support().low() < 0 && mustNotBeNegative(field)) {
      return Optional.of(noun(field) + " cannot be negative");
    }
    return field.kind() == Field.Kind.MINIMUM && !number.isCrisp()
        ? Optional.of("a minimum must be one crisp number")
        : Optional.empty();
  }

  /** Returns what the draft holds but its problem does not, so that no saved file will. */
  public List<String> losses() {
    // A table keeps its closed routes, but a list has only the open ones.
    List<Field> closed =
        IntStream.range(0, draft.isTable() ? 0 : draft.routes().size())
            .mapToObj(route -> draft.field(Field.Kind.CAPACITY, route))
            .filter(
                field -> number(field).isPresent() && number(field.as(Field.Kind.COST)).isEmpty())
            .toList();
    return closed.isEmpty()
        ? List.of()
        : List.of(
            "a list of routes is saved without its closed routes, so the "
                + draft.describe(closed.get(0))
                + (closed.size() == 1 ? " is" : " and " + (closed.size() - 1) + " more are")
                + " left out");
  }

  private void take(Field field, Parsed parsed) {
    if (needsNoNumber(field, parsed)) {
      return;
    }
    if (parsed instanceof Parsed.Value value) {
      misfit(field, value.number())
          .ifPresentOrElse(
              fault -> refuse(field, SuspectCells.damage(draft.text(field)).orElse(fault)),
              () -> numbers[order.indexOf(field)] = value.number());
    } else if (parsed instanceof Parsed.Refused dash
        && field.kind().isOptional()
        && dash.question().equals(Optional.of(NotationQuestion.DASH))) {
      refuse(field, "a dash could mean 0, or that there is none; write 0, or leave it blank");
    } else if (parsed instanceof Parsed.Refused refused) {
      SuspectCells.damage(draft.text(field))
          .ifPresentOrElse(
              cause -> refuse(field, refused.cause() + ". Or " + cause),
              () -> faults.put(field, refused));
    } else if (field.kind() == Field.Kind.DENOMINATOR) {
      refuse(field, "the route has a cost, so it needs a denominator");
    } else if (field.kind().isOptional()) {
      refuse(field, noun(field) + " must be finite; leave it out if there is none");
    } else {
      refuse(field, "only a route can be forbidden, and " + noun(field) + " must be finite");
    }
  }

  private void checkMinimums() {
    for (int route = 0; route < draft.routes().size(); route++) {
      Field field = draft.field(Field.Kind.MINIMUM, route);
      double minimum = number(field).map(FuzzyNumber::middle).orElse(0.0);
      Field cost = field.as(Field.Kind.COST);
      double most =
          number(field.as(Field.Kind.CAPACITY)).map(u -> u.support().high()).orElse(minimum);
      if (minimum > 0 && number(cost).isEmpty() && !faults.has(cost)) {
        refuse(field, "the route is forbidden, so it can have no minimum");
      } else if (minimum > most) {
        refuse(field, "it is above the route's capacity, which is at most " + Decimals.exact(most));
      }
    }
  }

  private void refuse(Field field, String cause) {
    faults.put(field, new Parsed.Refused(cause));
    numbers[order.indexOf(field)] = null;
  }

  private boolean needsNoNumber(Field field, Parsed parsed) {
    boolean forbidden = parsed instanceof Parsed.Forbidden;
    return switch (field.kind()) {
      case COST -> forbidden;
      case DENOMINATOR ->
          (forbidden || draft.text(field).isBlank()) && number(field.as(Field.Kind.COST)).isEmpty();
      default -> false;
    };
  }

  private boolean mustNotBeNegative(Field field) {
    return switch (field.kind()) {
      case SUPPLY, DEMAND, FIXED_COST, DEPOT_CAPACITY, PENALTY, CAPACITY, MINIMUM -> true;
      case COST -> draft.objective() == Objective.RATIO;
      case DENOMINATOR, FIXED_DENOMINATOR -> false;
    };
  }

  private static String noun(Field field) {
    return switch (field.kind()) {
      case SUPPLY -> "a supply";
      case DEMAND -> "a demand";
      case COST -> "a ratio's cost";
      case DEPOT_CAPACITY, CAPACITY -> "a capacity";
      case PENALTY -> "a penalty";
      case MINIMUM -> "a minimum";
      case DENOMINATOR -> "a denominator";
      case FIXED_COST -> "a ratio's fixed cost";
      case FIXED_DENOMINATOR -> "a ratio's fixed denominator";
    };
  }
}
