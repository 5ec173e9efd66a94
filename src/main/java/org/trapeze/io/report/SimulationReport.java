package org.trapeze.io.report;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.format.Codes;
import org.trapeze.io.report.format.Column;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Fields;
import org.trapeze.io.report.format.Items;
import org.trapeze.io.report.format.Json;
import org.trapeze.io.report.format.Node;
import org.trapeze.io.report.format.Page;
import org.trapeze.io.report.format.Rows;
import org.trapeze.io.report.format.Sheet;
import org.trapeze.io.report.format.Table;
import org.trapeze.methods.Sample;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.problem.Shipment;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** Sampled scenarios: summed up on a page, and one by one in the other formats. */
public final class SimulationReport implements Report {
  private static final int BANDS = 10;
  private static final Datum NOTHING = Datum.number(0);

  private final Problem problem;
  private final BalanceRule balance;
  private final long seed;
  private final List<Sample> samples;

  /** The samples that lie in the cut at one level: their values, and the shortages among them. */
  private record Band(
      double alpha, DoubleSummaryStatistics values, DoubleSummaryStatistics shortages) {}

  /** A sample as a row, with the amounts on the routes that it uses. */
  private record Drawn(int index, Sample sample, Map<Route, Datum> amounts) {}

  /** Reports the samples, with the settings that reproduce them. */
  public SimulationReport(Problem problem, BalanceRule balance, long seed, List<Sample> samples) {
    this.problem = problem;
    this.balance = balance;
    this.seed = seed;
    this.samples = List.copyOf(samples);
  }

  @Override
  public Page page() {
    List<String> facts =
        List.of(
            "balance: " + Codes.of(balance),
            Sentence.count(samples.size(), "sample"),
            "seed " + seed);
    return Page.of(problem, facts, problem.curves().stream().<Table<?>>map(this::summary).toList());
  }

  private Table<Band> summary(Curve curve) {
    List<Band> bands =
        IntStream.rangeClosed(0, BANDS)
            .mapToObj(k -> band(curve, k / (double) BANDS))
            .filter(band -> band.values.getCount() > 0)
            .toList();
    String cut = curve == Curve.MEMBERSHIP ? "µ ≥ α and µ > 0" : "ν ≤ 1 − α";
    Table<Band> table =
        Table.of(Terms.quantity(problem.objective()) + " of the samples with " + cut, bands)
            .shown("α", band -> Datum.number(band.alpha))
            .shown("Samples", band -> Datum.whole(band.values.getCount()))
            .shown("Least", band -> Datum.number(band.values.getMin()))
            .shown("Mean", band -> Datum.number(band.values.getAverage()))
            .shown("Greatest", band -> Datum.number(band.values.getMax()))
            .noteIf(bands.isEmpty(), "There are none.");
    if (bands.stream().allMatch(band -> band.shortages.getCount() == 0)) {
      return table;
    }
    return table
        .shown("Short", band -> Datum.whole(band.shortages.getCount()))
        .shown(
            "Most unmet demand",
            band -> ShippingList.shortage(Math.max(0, band.shortages.getMax())))
        .note(
            "Short counts the samples that leave demand unmet, "
                + (problem.has(Parameter.PENALTY) ? "at a penalty." : "at no charge."));
  }

  private Band band(Curve curve, double alpha) {
    List<Sample> inCut = samples.stream().filter(sample -> isInCut(sample, curve, alpha)).toList();
    return new Band(
        alpha,
        inCut.stream().mapToDouble(Sample::value).summaryStatistics(),
        inCut.stream()
            .mapToDouble(Sample::unmetDemand)
            .filter(unmet -> unmet > 0)
            .summaryStatistics());
  }

  /** A scenario with µ = 0 may lie anywhere in the wider box of ν. */
  private static boolean isInCut(Sample sample, Curve curve, double alpha) {
    return curve == Curve.MEMBERSHIP
        ? sample.membership() > 0 && sample.membership() >= alpha
        : sample.nonMembership() <= 1 - alpha;
  }

  /** Adds the columns that rows and JSON share. */
  private static <R> Table<R> described(Table<R> table, Function<R, Sample> sample) {
    return table
        .stored("value", row -> Datum.number(sample.apply(row).value()))
        .stored("membership", row -> Datum.number(sample.apply(row).membership()))
        .stored("nonMembership", row -> Datum.number(sample.apply(row).nonMembership()));
  }

  @Override
  public Sheet rows() {
    Table<Drawn> numbered =
        Table.of("", Rows.onDemand(samples.size(), this::drawn))
            .stored("sample", row -> Datum.index(row.index));
    Table<Drawn> table =
        described(numbered, Drawn::sample).with(Rows.map(new Routes(problem).all(), this::amounts));
    boolean shortage = samples.stream().anyMatch(sample -> sample.unmetDemand() > 0);
    return Sheet.of(
        "Results",
        shortage
            ? table.stored("unmetDemand", row -> Datum.number(row.sample.unmetDemand()))
            : table);
  }

  private Drawn drawn(int index) {
    Map<Route, Datum> amounts = new HashMap<>();
    for (Shipment s : samples.get(index).plan().shipments()) {
      amounts.put(Routes.of(s), Datum.number(s.amount()));
    }
    return new Drawn(index, samples.get(index), amounts);
  }

  private Column<Drawn> amounts(Route route) {
    String key =
        problem.network().isListed()
            ? "x_" + (problem.network().route(route) + 1)
            : "x_" + (route.source() + 1) + "_" + (route.destination() + 1);
    return Column.stored(key, row -> row.amounts.getOrDefault(route, NOTHING));
  }

  @Override
  public Json json() {
    Table<Sample> table = described(Table.of("", samples), sample -> sample);
    Function<Sample, Node> json =
        sample ->
            table
                .fields(sample)
                .put("plan", ShippingList.json(problem, sample.plan()))
                .put("unmetDemand", sample.unmetDemand());
    Fields fields =
        new Fields()
            .put("balance", Datum.code(balance))
            .put("seed", Datum.whole(seed))
            .put("samples", Items.of(samples, json));
    return new Json("trapeze-simulation", 1, 2, fields);
  }
}
