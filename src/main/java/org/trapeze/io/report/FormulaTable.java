package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.format.Codes;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Table;
import org.trapeze.problem.Objective;
import org.trapeze.result.Piece;
import org.trapeze.result.Proof;
import org.trapeze.result.Result;
import org.trapeze.result.Side;
import org.trapeze.result.Trace;
import org.trapeze.wording.FormulaText;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** The best and the worst case of one curve, as formulas in α. */
public record FormulaTable(ReportedResult reported, Curve curve) {
  /** LaTeX cannot break a block of cases across pages. */
  private static final int PIECES_A_BLOCK = 30;

  /** One piece of one end. */
  public record Row(Side side, Piece piece) {}

  /** Returns one row a piece: those of the least value, and then those of the greatest. */
  public Table<Row> table() {
    FormulaText formulas = reported.numerals() == SCREEN ? FormulaText.SCREEN : FormulaText.PAGE;
    List<Row> rows = new ArrayList<>();
    Stream.of(Side.values())
        .forEach(side -> pieces(side).forEach(piece -> rows.add(new Row(side, piece))));
    String title = Terms.quantity(reported.objective()) + " as a formula, " + Terms.curve(curve);
    return Table.of(title, rows)
        .shown("Case", row -> Datum.text(Terms.end(reported.objective(), row.side)))
        .shown("Levels", row -> Datum.text(formulas.levels(row.piece, pieces(row.side))))
        .column("Formula", "note", row -> Datum.text(formulas.polynomial(row.piece)))
        .column("Proof", "status", row -> proof(row.piece.proof()))
        .stored("curve", row -> Datum.curve(curve))
        .stored("quantity", row -> Datum.text(Codes.of(row.side) + "Formula"))
        .stored("alpha", row -> Datum.number(row.piece.from()))
        .stored("alpha_to", row -> Datum.number(row.piece.to()))
        .stored("c0", row -> Datum.number(row.piece.c0()))
        .stored("c1", row -> Datum.number(row.piece.c1()))
        .stored("c2", row -> Datum.number(row.piece.c2()))
        .notes(notes(rows))
        .inLatexAs(cases());
  }

  /**
   * Returns the formulas of every curve as LaTeX displays, to paste into a paper that loads
   * amsmath.
   */
  public static String latex(ReportedResult reported) {
    return reported.problem().curves().stream()
        .flatMap(curve -> new FormulaTable(reported, curve).cases().stream())
        .map(cases -> "\\[\n" + cases + "\n\\]\n")
        .collect(Collectors.joining());
  }

  private List<String> cases() {
    List<String> blocks = new ArrayList<>();
    for (Side side : Side.values()) {
      String name =
          "z^{%s}_{\\%s}".formatted(curve == Curve.MEMBERSHIP ? "\\mu" : "\\nu", Codes.of(side));
      List<Piece> pieces = pieces(side);
      for (int first = 0; first < pieces.size(); first += PIECES_A_BLOCK) {
        blocks.add(
            FormulaText.cases(
                name,
                pieces.subList(first, Math.min(pieces.size(), first + PIECES_A_BLOCK)),
                pieces));
      }
    }
    return blocks;
  }

  private List<Piece> pieces(Side side) {
    return reported.result().trace(curve).map(trace -> trace.end(side).pieces()).orElse(List.of());
  }

  private static Datum proof(Proof proof) {
    return Datum.coded(FormulaText.proof(proof), Codes.of(proof)).proven(proof != Proof.UNPROVEN);
  }

  private List<String> notes(List<Row> rows) {
    Result result = reported.result();
    Optional<Trace> trace = result.trace(curve);
    if (trace.isEmpty()) {
      boolean infeasible =
          result.firstInfeasibleLevel(curve).filter(level -> level.alpha() == 0).isPresent();
      return List.of(
          infeasible ? "No level of this curve is feasible." : Sentence.of(reported.whyMissing()));
    }
    List<String> notes = new ArrayList<>();
    if (reported.objective() == Objective.RATIO) {
      notes.add("A ratio has no such formula. Its curve is a line through many solved levels.");
    } else if (Stream.of(Side.values()).anyMatch(side -> pieces(side).isEmpty())) {
      notes.add(
          "A case without a formula is a line through solved levels, and interpolated between them.");
    }
    if (rows.stream().anyMatch(row -> row.piece.proof() == Proof.CONFIRMED)) {
      notes.add(
          "Confirmed at points: scenarios reach the whole piece, and it is proven at its ends and its middle.");
    }
    if (rows.stream().anyMatch(row -> row.piece.proof() == Proof.UNPROVEN)) {
      notes.add("Unproven: scenarios reach the whole piece, but others may lie beyond it.");
    }
    trace
        .get()
        .unfinished()
        .ifPresent(cause -> notes.add("The tracing is not complete: " + Terms.cause(cause) + "."));
    return notes;
  }
}
