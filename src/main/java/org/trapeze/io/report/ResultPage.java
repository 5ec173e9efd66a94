package org.trapeze.io.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.io.table.Entry;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.result.End;
import org.trapeze.result.Level;
import org.trapeze.result.Range;
import org.trapeze.result.Result;
import org.trapeze.result.Side;

/** A result as people read it: the levels, the read-outs and the shipments. */
final class ResultPage {
  private final Result result;
  private final Problem problem;
  private final Questions questions;

  ResultPage(Result result, Questions questions) {
    this.result = result;
    this.questions = questions;
    problem = result.problem();
  }

  Page page() {
    List<Page.Section> sections = new ArrayList<>();
    List<Level> levels = result.levels(Curve.MEMBERSHIP);
    if (problem.isCrisp() && !levels.isEmpty()) {
      sections.addAll(crisp(levels.get(0)));
      if (questions.budget().isPresent()) {
        readOuts().ifPresent(sections::add);
      }
    } else {
      for (Curve curve : problem.curves()) {
        sections.add(levels(titled(curve), result.levels(curve)));
      }
      readOuts().ifPresent(sections::add);
      if (questions.chosen().isEmpty()) {
        sections.addAll(new ShipmentSections(problem).overview(result));
      }
    }
    questions.chosen().forEach((curve, level) -> sections.addAll(chosen(curve, level)));
    if (questions.witnesses() && questions.chosen().isEmpty() && !problem.isCrisp()) {
      levels.stream().findFirst().ifPresent(l -> sections.addAll(witnesses(Curve.MEMBERSHIP, l)));
    }
    String facts = "; balance: " + Wording.key(result.balance()) + "; engine: " + result.engine();
    boolean whole = result.status() == Result.Status.FINISHED;
    return Page.of(problem, whole ? facts : facts + "; unfinished", sections);
  }

  private String titled(Curve curve) {
    String drawn = curve == Curve.MEMBERSHIP ? " = α" : " = 1 − α";
    return Wording.objective(problem) + ", " + Wording.curve(curve) + drawn;
  }

  private List<Page.Section> crisp(Level level) {
    if (level instanceof Level.Infeasible infeasible) {
      return List.of(Page.Section.of("No plan exists", "Cause: " + infeasible.cause() + "."));
    }
    End end = ((Level.Feasible) level).objective().min();
    String title = Wording.objective(problem) + " " + Wording.number(end.value());
    String proof =
        end.proven()
            ? ", by this optimal plan"
            : " by this plan; unproven, bound " + Wording.number(end.bound());
    return List.of(new WitnessSections(problem, end.witness()).plan(title + proof));
  }

  private Page.Section levels(String title, List<Level> levels) {
    List<List<Entry>> rows = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    boolean proven = true;
    for (Level level : levels) {
      List<Entry> row = new ArrayList<>(List.of(Wording.figure(level.alpha())));
      if (level instanceof Level.Feasible feasible) {
        row.addAll(ends(feasible.objective()));
        proven &= feasible.objective().proven();
      } else {
        row.addAll(Entry.texts(List.of("", "", "", "", "", "", "infeasible")));
        // Higher levels have fewer scenarios, so the lowest one's cause explains them all.
        if (notes.isEmpty()) {
          notes.add(
              "At α = "
                  + Wording.number(level.alpha())
                  + ", "
                  + ((Level.Infeasible) level).cause()
                  + ".");
        }
      }
      rows.add(row);
    }

    if (!proven) {
      notes.add("* Unproven: a scenario reaches this value, and none passes the bound.");
    }
    String min = Wording.end(problem, Side.MIN);
    String max = Wording.end(problem, Side.MAX);
    List<String> header = List.of("α", min, "Bound", "Gap", max, "Bound", "Gap", "");
    return new Page.Section(title, header, rows, notes);
  }

  private static List<Entry> ends(Range range) {
    List<Entry> cells = new ArrayList<>();
    for (Side side : Side.values()) {
      End end = range.end(side);
      cells.add(Wording.figure(end.value(), end.proven()));
      cells.add(end.proven() ? Entry.BLANK : Wording.figure(end.bound()));
      cells.add(end.proven() ? Entry.BLANK : new Entry(Entry.Kind.NUMBER, gap(end)));
    }
    cells.add(Entry.BLANK);
    return cells;
  }

  private static String gap(End end) {
    return end.value() == 0
        ? Wording.number(end.gap())
        : Decimals.rounded(100 * end.gap() / Math.abs(end.value()), 3) + "%";
  }

  private Optional<Page.Section> readOuts() {
    List<String> header = new ArrayList<>(List.of(""));
    Map<String, List<Entry>> rows = new LinkedHashMap<>();
    boolean proven = true;
    for (Curve curve : problem.curves()) {
      header.add("From " + Wording.symbol(curve));
      for (ReadOut figure : ReadOut.of(result, curve, questions)) {
        rows.computeIfAbsent(figure.label(), this::blankRow)
            .set(header.size() - 1, Entry.text(figure.shown()));
        proven &= figure.proven();
      }
    }
    List<String> notes = proven ? List.of() : List.of("* Rests on an unproven end.");
    return Optional.of(new Page.Section("Read-outs", header, List.copyOf(rows.values()), notes))
        .filter(section -> !rows.isEmpty());
  }

  private List<Entry> blankRow(String label) {
    List<Entry> row = new ArrayList<>(List.of(Entry.text(label)));
    row.addAll(Collections.nCopies(problem.curves().size(), Entry.BLANK));
    return row;
  }

  private List<Page.Section> chosen(Curve curve, Level level) {
    String where = " at α = " + Wording.number(level.alpha()) + " of " + Wording.symbol(curve);
    List<Page.Section> sections = new ArrayList<>();
    sections.add(levels(Wording.objective(problem) + where, List.of(level)));
    if (level instanceof Level.Feasible feasible && problem.objective() != Objective.RATIO) {
      sections.add(new ShipmentSections(problem).use("Routes" + where, feasible));
    }
    if (questions.witnesses()) {
      sections.addAll(witnesses(curve, level));
    }
    return sections;
  }

  private List<Page.Section> witnesses(Curve curve, Level level) {
    List<Page.Section> sections = new ArrayList<>();
    if (level instanceof Level.Feasible feasible) {
      for (Side side : Side.values()) {
        End end = feasible.objective().end(side);
        String title =
            "%s at α = %s of %s: %s"
                .formatted(
                    Wording.end(problem, side),
                    Wording.number(level.alpha()),
                    Wording.symbol(curve),
                    Wording.figure(end.value(), end.proven()).text());
        WitnessSections witness = new WitnessSections(problem, end.witness());
        sections.add(witness.scenario(title));
        sections.add(witness.plan("Its optimal plan"));
      }
    }
    return sections;
  }
}
