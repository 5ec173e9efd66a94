package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.PAGE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.table.Entry;
import org.trapeze.methods.Comparison;
import org.trapeze.methods.Estimate;
import org.trapeze.methods.Outcome;
import org.trapeze.methods.Outline;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.wording.Terms;

/** A comparison as papers print it: each method's corners, for the objective and for each route. */
final class ComparisonPage {
  private static final String UNPROVEN = "* Unproven: the true curve may reach further out.";

  private final Comparison comparison;
  private final Problem problem;
  private final Routes routes;

  ComparisonPage(Comparison comparison) {
    this.comparison = comparison;
    problem = comparison.problem();
    routes = new Routes(problem);
  }

  Page page() {
    List<Page.Section> sections = new ArrayList<>(List.of(objective()));
    if (comparison.answers().stream().anyMatch(answer -> !answer.flows().isEmpty())) {
      sections.add(routes.ifTooMany("Shipments").orElseGet(this::shipments));
    }
    return Page.of(problem, "", sections);
  }

  private Page.Section objective() {
    List<List<Entry>> rows = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (Outcome outcome : comparison.outcomes()) {
      String title = outcome.method().title();
      List<Entry> row = new ArrayList<>(List.of(Entry.text(outcome.method().label())));
      if (outcome instanceof Outcome.Answer answer) {
        row.addAll(corners(answer.objective()));
        answer.notes().forEach(note -> notes.add(title + ": " + note + "."));
      } else {
        row.addAll(Entry.texts(List.of("no answer", "")));
        notes.add(title + ": " + ((Outcome.NoAnswer) outcome).reason() + ".");
      }
      rows.add(row);
    }
    if (!comparison.answers().stream().allMatch(Outcome.Answer::proven)) {
      notes.add(UNPROVEN);
    }
    return new Page.Section(
        Terms.quantity(problem.objective()), List.of("Method", "µ", "ν"), rows, notes);
  }

  private Page.Section shipments() {
    List<List<Entry>> rows = new ArrayList<>();
    boolean proven = true;
    for (Route route : routes.open().toList()) {
      List<Entry> row = routes.named(route);
      for (Outcome.Answer answer : comparison.answers()) {
        Optional<Estimate> flow = answer.flow(route.source(), route.destination());
        if (flow.isPresent()) {
          row.add(Entry.text(answer.method().title()));
          row.addAll(corners(flow.get()));
          rows.add(row);
          row = new ArrayList<>(List.of(Entry.BLANK, Entry.BLANK));
          proven &= flow.get().proven();
        }
      }
    }
    List<String> header = List.of("From", "To", "Method", "µ", "ν");
    return new Page.Section("Shipments", header, rows, proven ? List.of() : List.of(UNPROVEN));
  }

  private static List<Entry> corners(Estimate estimate) {
    return Stream.of(Curve.values())
        .map(curve -> Entry.text(estimate.outline(curve).map(ComparisonPage::corners).orElse("")))
        .toList();
  }

  /** Writes three corners for a triangle, and one for a crisp number. */
  private static String corners(Outline outline) {
    List<String> corners = new ArrayList<>(outline.corners().stream().map(PAGE::number).toList());
    if (corners.get(1).equals(corners.get(2))) {
      corners.remove(2);
    }
    boolean crisp = Set.copyOf(corners).size() == 1;
    String text = crisp ? corners.get(0) : "(" + String.join(", ", corners) + ")";
    String height = outline.height() < 1 ? ", height " + PAGE.number(outline.height()) : "";
    return Page.marked(text, outline.proven()) + height;
  }
}
