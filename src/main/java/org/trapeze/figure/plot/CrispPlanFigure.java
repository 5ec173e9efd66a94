package org.trapeze.figure.plot;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.Level;
import org.trapeze.result.Range;
import org.trapeze.result.Result;
import org.trapeze.result.Witness;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.LeftOver;
import org.trapeze.wording.Terms;

/** Shows a crisp problem as its optimal plan, with the cost in the title. */
final class CrispPlanFigure {
  private static final int MOST_NAMED = 4;

  private CrispPlanFigure() {}

  static Figure of(Result result, Overlays overlays) {
    return of(result, overlays, range(result).orElseThrow().min().witness());
  }

  static Figure of(Result result, Overlays overlays, Witness witness) {
    Problem problem = result.problem();
    Range range = range(result).orElseThrow();

    List<String> notes = new ArrayList<>();
    List<String> leftOvers =
        LeftOver.of(problem, witness, SCREEN, Excerpt::label).stream()
            .map(leftOver -> leftOver.sentence(MOST_NAMED))
            .toList();
    Footnotes.onEnds(Footnotes.ends(range), "ends").ifPresent(notes::add);
    overlays
        .pinnedBeside(result)
        .flatMap(CrispPlanFigure::range)
        .ifPresent(
            pinned -> {
              notes.add(
                  overlays.pinnedName()
                      + " — "
                      + Terms.noun(problem.objective())
                      + " "
                      + Terms.flagged(SCREEN.range(pinned), pinned.proven())
                      + ".");
              Footnotes.onUnmetDemand(overlays.pinned().orElseThrow().problem(), List.of(pinned))
                  .ifPresent(note -> notes.add(overlays.pinnedName() + " — " + note));
            });
    String subject =
        "Optimal plan: "
            + Terms.quantity(problem.objective()).toLowerCase(Locale.ROOT)
            + " "
            + SCREEN.number(witness.objective());
    HeatMap map = new HeatMap(new MatrixLayout(problem), new Amounts(witness));
    return new Figure(
            FigureWords.title(problem, subject), new RouteMatrix(map, Optional.empty()), notes)
        .withPrintedNotes(leftOvers);
  }

  private static Optional<Range> range(Result result) {
    return result.allFeasibleLevels().stream().findFirst().map(Level.Feasible::objective);
  }

  private record Amounts(Witness witness) implements HeatMap.Values {
    @Override
    public String name() {
      return FigureWords.AMOUNT;
    }

    @Override
    public double at(Route route) {
      return witness.plan().amount(route.source(), route.destination());
    }

    @Override
    public List<String> describe(Route route) {
      double rate = witness.scenario().costs().get(route.source(), route.destination());
      return List.of("Ship " + SCREEN.number(at(route)) + " at " + SCREEN.number(rate) + " each");
    }
  }
}
