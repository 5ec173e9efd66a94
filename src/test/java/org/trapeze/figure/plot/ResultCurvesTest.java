package org.trapeze.figure.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trapeze.figure.Solutions;
import org.trapeze.fuzzy.Curve;
import org.trapeze.result.Level;
import org.trapeze.result.Outline;
import org.trapeze.result.Piece;
import org.trapeze.result.Proof;
import org.trapeze.result.Side;
import org.trapeze.result.TracedEnd;

class ResultCurvesTest {
  @Test
  void anUnprovenStaircaseGivesWayToTheSolvedLevelsAndAProvenJumpStays() {
    List<Level.Feasible> levels = Solutions.of("example-3").feasibleLevels(Curve.MEMBERSHIP);
    List<Piece> pieces =
        List.of(
            new Piece(0, 0.25, 600, 0, 0, Proof.UNPROVEN),
            new Piece(0.25, 0.85, 340, 0, 0, Proof.UNPROVEN),
            new Piece(0.85, 0.95, 330, 0, 0, Proof.PROVEN),
            new Piece(0.95, 1, 306, 0, 0, Proof.PROVEN));
    Outline steps =
        new Outline(
            pieces.stream()
                .flatMap(
                    p ->
                        Stream.of(
                            new Outline.Point(p.from(), p.c0()), new Outline.Point(p.to(), p.c0())))
                .toList());
    Outline line =
        ResultCurves.lineOf(new TracedEnd(pieces, steps, Proof.UNPROVEN), levels, Side.MAX);
    assertThat(line.points().stream().map(Outline.Point::alpha).filter(alpha -> alpha < 0.9))
        .doesNotHaveDuplicates()
        .doesNotContain(0.25);
    assertThat(List.of(line.at(0), line.at(0.5))).containsExactly(765.0, 515.25);
    assertThat(line.points())
        .containsSequence(new Outline.Point(0.95, 330), new Outline.Point(0.95, 306));
  }
}
