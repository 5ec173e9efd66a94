package org.trapeze.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.io.FileException;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Shipment;

class PlanReaderTest {
  private static final Problem PROBLEM = problem("Niš", "Novi Sad", "Graz", "Pécs", "Sofia");
  private static final List<Shipment> PLAN =
      List.of(new Shipment(0, 0, 7), new Shipment(1, 1, 6.5), new Shipment(1, 2, 8));

  private static Problem problem(String... names) {
    FuzzyNumber ten = FuzzyNumber.of(10);
    return Problem.builder()
        .source(names[0], ten)
        .source(names[1], ten)
        .destination(names[2], ten)
        .destination(names[3], ten)
        .destination(names[4], ten)
        .costRow(ten, ten, null)
        .costRow(ten, ten, ten)
        .build();
  }

  private static Plan read(String lines) {
    return PlanReader.read(PROBLEM, lines.replace("/", "\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7,0,0/0,6.5,8",
        "7 0 0/0 6.5 8",
        "7;0;0/0;6,5;8",
        "7\t\t/\t6.5\t8",
        "7\t-\tM/-\t6.5\t8",
        ",Graz,Pécs,Sofia/Niš,7,,/Novi Sad,,6.5,8",
        "Graz,Pécs,Sofia/Niš,7,0,0/Novi Sad,0,6.5,8",
        "Graz,Pécs,Sofia/7,0,0/0,6.5,8",
        "Niš,7,0,0/Novi Sad,0,6.5,8",
        "Last week/Plan,sofia,GRAZ,Pécs,Total/novi sad,8,0,6.5,14.5/Niš,0,7,0,7/Total,8,7,6.5,21.5",
        ",Niš,Novi Sad/Graz,7,0/Pécs,0,6.5/Sofia,0,8",
        "| | Graz | Pécs | Sofia |/|---|---|---|---|/| Niš | 7 | | |/| Novi Sad | | 6.5 | 8 |",
        "From,To,Amount/Niš,Graz,7/Novi Sad,Sofia,8/Novi Sad,Pécs,6.5/Niš,Sofia,0",
        "Amount (t),To,From/7,Graz,Niš/6.5,Pécs,Novi Sad/8,Sofia,Novi Sad",
        "From\tTo\tShip\tCost/Niš\tGraz\t7\t70/Novi Sad\tPécs\t6.5\t65/Novi Sad\tSofia\t8\t80"
            + "/Total\t\t21.5\t215/Unused supply: 3 at Niš.",
        "Niš,Graz,7/Novi Sad,Pécs,6.5/Novi Sad,Sofia,8",
        "From To Amount/Niš Graz 7/Novi Sad Pécs 6.5/Novi Sad Sofia 8",
        "Niš to Graz: 7/Novi Sad → Pécs 6.5/Novi Sad->Sofia 8"
      })
  void aPlanIsReadAsPeopleWriteIt(String text) {
    assertThat(read(text).shipments()).isEqualTo(PLAN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7,0,0/0,-6,8|cell B2 is \"-6\" (from Novi Sad to Pécs): an amount cannot be negative",
        "7,0,1/0,6,8|cell C1 is \"1\" (from Niš to Sofia): that route is closed",
        "7,0/0,6|it has 2 rows and 2 columns of amounts, but the problem has 2 sources and 3",
        "7,0,0/0,6,8/7,6,8|it has 3 rows and 3 columns of amounts",
        ",Graz,Pécs/Niš,7,0/Novi Sad,0,6|\"Sofia\" has no column",
        ",Graz,Pecs,Sofia/Niš,7,0,0/Novi Sad,0,6,8|cell C1 is \"Pecs\", but the destinations are",
        ",A,B,C/Niš,7,0,0/Novi Sad,0,6,8|cell B1 is \"A\", but the destinations are",
        "From,To,Amount/Nis,Graz,7|cell A2 is \"Nis\", but the sources are \"Niš\", \"Novi Sad\"",
        "From,To,Amount/Niš,Graz,7/Niš,Graz,2|that route is already in cell C2",
        "From;To;Amount/Niš;Graz;(1, 2, 3)|an amount must be a plain number",
        "plan,From,To,Amount/a,Niš,Graz,7/b,Niš,Pécs,2|it lists several plans",
        "Novi Sad Graz 7/Nis to Pécs: 2|is not a source followed by a destination",
        "From\tTo\tAmount/Niš\tGraz\t7/Novi Sad, Pécs, 500|line 3 is \"Novi Sad, Pécs, 500\"",
        "Niš, Graz, 7/Novi Sad Pécs 5/Novi Sad, Sofia, 8|line 2 is \"Novi Sad Pécs 5\"",
        "7\t0\t0/0\t6\t8/Niš, Pécs, 3|line 3 is",
        "hello|it holds no amounts"
      })
  void aFaultGetsItsPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(FileException.class)
        .hasMessageContaining(message);
  }

  @Test
  void placesMayBeCalledByNumbers() {
    Problem numbered = problem("1", "2", "1", "2", "3");
    assertThat(PlanReader.read(numbered, ",1,2,3\n1,7,0,0\n2,0,6.5,8").shipments()).isEqualTo(PLAN);
    assertThat(PlanReader.read(numbered, "7,0,0\n0,6.5,8").shipments()).isEqualTo(PLAN);
  }

  @Test
  void aPlansTextReadsBackWhateverTheNames() {
    for (Problem problem :
        List.of(
            PROBLEM,
            problem("A", "A", "B", "b", "C"),
            problem("1", "2", "1", "2", "3"),
            problem("=x", "\"y\"", "a\tb", "Total", "M"))) {
      String text = PlanReader.text(problem, new Plan(PLAN));
      assertThat(PlanReader.read(problem, text).shipments()).as(text).isEqualTo(PLAN);
    }
  }

  private static Problem network(String depot) {
    return Problem.builder()
        .source("Orvik", FuzzyNumber.of(60))
        .depot(depot, null)
        .destination("Tessel", FuzzyNumber.of(40))
        .route("Orvik", depot, FuzzyNumber.of(3))
        .route(depot, "Tessel", FuzzyNumber.of(2))
        .route("Orvik", "Tessel", FuzzyNumber.of(9))
        .build();
  }

  private static final List<Shipment> THROUGH_HALE =
      List.of(new Shipment(0, 0, 10), new Shipment(0, 1, 30), new Shipment(1, 0, 30));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "From,To,Amount\nOrvik,Hale,30\nhale,Tessel,30\nOrvik,Tessel,10",
        "Orvik to Hale: 30\nHale to Tessel: 30\nOrvik to Tessel: 10",
        ",Hale,Tessel\nOrvik,30,10\nHale,-,30",
        ",Orvik,Hale,Tessel\nOrvik,0,30,10\nHale,0,0,30\nTessel,0,0,0"
      })
  void aNetworksPlanNamesItsDepots(String text) {
    assertThat(PlanReader.read(network("Hale"), text).shipments()).isEqualTo(THROUGH_HALE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Hale", "Hale, \"North\" (2)", "ORVIK", "7"})
  void aNetworksPlanReadsBackFromItsText(String depot) {
    String text = PlanReader.text(network(depot), new Plan(THROUGH_HALE));
    assertThat(PlanReader.read(network(depot), text).shipments()).isEqualTo(THROUGH_HALE);
  }

  @Test
  void aNetworksPlanIsNeverGuessedAt() {
    Problem problem = network("Hale");
    assertThatThrownBy(
            () -> PlanReader.read(problem, "From,To,Amount\nOrvik,Hale,Infinity\nHale,Tessel,3"))
        .hasMessageContaining("must be finite");
    assertThatThrownBy(() -> PlanReader.read(problem, "Tessel,Hale,3"))
        .hasMessageContaining("(from Tessel to Hale): the problem has no such route");
    for (String text : List.of("30,10\n0,30", "Leg 1,Hale\nOrvik,30\nLeg 2,Tessel\nHale,30")) {
      assertThatThrownBy(() -> PlanReader.read(problem, text))
          .hasMessageContaining("or one matrix with the names");
    }
  }
}
