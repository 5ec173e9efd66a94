package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.PAGE;
import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trapeze.io.report.format.Codes;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Tone;
import org.trapeze.problem.Route;
import org.trapeze.result.ExactFlows;
import org.trapeze.result.Level;
import org.trapeze.result.Omission;
import org.trapeze.result.OuterFlows;
import org.trapeze.result.Range;
import org.trapeze.result.RouteUse;
import org.trapeze.result.Side;
import org.trapeze.sweep.Flows;
import org.trapeze.wording.Certainty;
import org.trapeze.wording.Ends;
import org.trapeze.wording.Numerals;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** What one level says of one route's shipment, as a row of a table. */
public record RouteFlow(LevelRow level, Route route) {
  /** Returns the range over the optimal plans, if it was found. */
  public Optional<Range> exact() {
    return exactFlows().map(flows -> flows.range(route.source(), route.destination()));
  }

  /** Returns one end of the outer envelope, if it was found. */
  public Optional<Double> outer(Side side) {
    return outerFlows()
        .map(
            flows ->
                (side == Side.MIN ? flows.min() : flows.max())
                    .get(route.source(), route.destination()));
  }

  /** Returns whether optimal plans use the route, as far as the exact envelope decides it. */
  public RouteUse use() {
    return exactFlows()
        .map(flows -> flows.use(route.source(), route.destination()))
        .orElse(RouteUse.UNDECIDED);
  }

  private Optional<ExactFlows> exactFlows() {
    return level.feasible().flatMap(Level.Feasible::exactFlows);
  }

  private Optional<OuterFlows> outerFlows() {
    return level.feasible().flatMap(Level.Feasible::outerFlows);
  }

  boolean isOuterProven() {
    return outerFlows().map(OuterFlows::proven).orElse(true);
  }

  Datum exactEnd(Side side) {
    return exact().map(range -> Datum.end(range, side)).orElse(Datum.BLANK);
  }

  Datum outerEnd(Side side) {
    return outer(side)
        .map(amount -> Datum.number(amount, outerCertainty(side)))
        .orElse(Datum.BLANK);
  }

  /** A page has no status beside an unproven range, so it gives the bounds in brackets. */
  Datum exactRange(Numerals numerals) {
    Optional<Range> range = exact();
    if (range.isEmpty() || range.get().proven() || numerals == SCREEN) {
      return range.map(Datum::span).orElse(Datum.BLANK);
    }
    String bounds = PAGE.range(range.get().min().bound(), range.get().max().bound());
    return Datum.text(Datum.span(range.get()).text(PAGE) + " (" + bounds + ")").in(Tone.UNPROVEN);
  }

  Datum outerRange() {
    return outer(Side.MIN)
        .map(
            least ->
                Datum.span(
                    least,
                    outerCertainty(Side.MIN),
                    outer(Side.MAX).orElseThrow(),
                    outerCertainty(Side.MAX)))
        .orElse(Datum.BLANK);
  }

  /** No shipment is less than 0, whatever else is unproven. */
  private Certainty outerCertainty(Side side) {
    return Certainty.of(
        isOuterProven() || (side == Side.MIN && outer(side).orElseThrow() == 0), side);
  }

  Datum used() {
    RouteUse use = use();
    Tone tone =
        switch (use) {
          case ALWAYS -> Tone.STRONG;
          case SOMETIMES -> Tone.PLAIN;
          case NEVER -> Tone.MUTED;
          case UNDECIDED -> Tone.UNPROVEN;
        };
    return Datum.coded(use == RouteUse.UNDECIDED ? Terms.use(use) : Codes.of(use), Codes.of(use))
        .in(tone);
  }

  /** Says in the window how far the envelopes are proven, or why they are missing. */
  Datum status(ReportedResult reported) {
    return level.status(reported, any -> statusIfFeasible(reported));
  }

  private Datum statusIfFeasible(ReportedResult reported) {
    if (!new Routes(reported.problem()).isOpen(route)) {
      return Datum.absent("Forbidden");
    }
    List<String> doubts = new ArrayList<>();
    exact()
        .filter(range -> !range.proven())
        .ifPresent(
            range -> doubts.add(Ends.proof(range, reported.objective(), /* ofRoute= */ true)));
    if (!isOuterProven()) {
      doubts.add("outer envelope unproven");
    }
    if (!doubts.isEmpty()) {
      return Datum.text(Sentence.capitalised(String.join("; ", doubts))).in(Tone.UNPROVEN);
    }
    return MissingFlows.of(List.of(level)).stream()
        .findFirst()
        .map(MissingFlows::cause)
        .map(
            cause ->
                Datum.absent(
                    cause == Omission.PENDING
                        ? ReportedResult.PENDING
                        : "Not computed: " + Terms.cause(cause)))
        .orElseGet(
            () ->
                reported.flows() == Flows.NONE
                    ? Datum.absent("The routes were not asked for")
                    : Datum.text("Proven"));
  }
}
