package org.trapeze.io.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.json.JsonOutput;
import org.trapeze.io.json.Signature;
import org.trapeze.io.table.Entry;
import org.trapeze.methods.Sample;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Shipment;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** Sampled scenarios: summed up on a page, and one by one in the other formats. */
public final class SimulationReport extends Report {
  private static final Signature SIGNATURE = new Signature("trapeze-simulation", 1);
  private static final int BANDS = 10;

  private final Problem problem;
  private final BalanceRule balance;
  private final long seed;
  private final List<Sample> samples;

  /** Reports the samples, with the settings that reproduce them. */
  public SimulationReport(Problem problem, BalanceRule balance, long seed, List<Sample> samples) {
    this.problem = problem;
    this.balance = balance;
    this.seed = seed;
    this.samples = List.copyOf(samples);
  }

  @Override
  Page page() {
    String facts =
        "; balance: %s; %s; seed %s"
            .formatted(Codes.of(balance), Sentence.count(samples.size(), "sample"), seed);
    return Page.of(problem, facts, problem.curves().stream().map(this::summary).toList());
  }

  private Page.Section summary(Curve curve) {
    List<List<Entry>> rows = new ArrayList<>();
    for (int band = 0; band <= BANDS; band++) {
      double alpha = band / (double) BANDS;
      DoubleSummaryStatistics values =
          samples.stream()
              .filter(sample -> isInCut(sample, curve, alpha))
              .mapToDouble(Sample::value)
              .summaryStatistics();
      if (values.getCount() > 0) {
        rows.add(
            DoubleStream.of(
                    alpha,
                    (double) values.getCount(),
                    values.getMin(),
                    values.getAverage(),
                    values.getMax())
                .mapToObj(Page::number)
                .toList());
      }
    }
    String cut = curve == Curve.MEMBERSHIP ? "µ ≥ α and µ > 0" : "ν ≤ 1 − α";
    return new Page.Section(
        Terms.quantity(problem.objective()) + " of the samples with " + cut,
        List.of("α", "Samples", "Least", "Mean", "Greatest"),
        rows,
        rows.isEmpty() ? List.of("There are none.") : List.of());
  }

  /** A scenario with µ = 0 may lie anywhere in the wider box of ν. */
  private static boolean isInCut(Sample sample, Curve curve, double alpha) {
    return curve == Curve.MEMBERSHIP
        ? sample.membership() > 0 && sample.membership() >= alpha
        : sample.nonMembership() <= 1 - alpha;
  }

  @Override
  Stream<List<Entry>> tidy() {
    Routes routes = new Routes(problem);
    List<String> header =
        new ArrayList<>(List.of("sample", "value", "membership", "nonMembership"));
    routes.all().forEach(r -> header.add("x_" + (r.source() + 1) + "_" + (r.destination() + 1)));
    return Stream.concat(
        Stream.of(Entry.texts(header)), IntStream.range(0, samples.size()).mapToObj(this::row));
  }

  private List<Entry> row(int index) {
    Sample sample = samples.get(index);
    List<Entry> row = new ArrayList<>();
    DoubleStream.of(index + 1, sample.value(), sample.membership(), sample.nonMembership())
        .forEach(value -> row.add(Entry.number(value)));
    int first = row.size();
    int n = problem.destinations().size();
    row.addAll(Collections.nCopies(problem.sources().size() * n, Entry.number(0)));
    for (Shipment shipment : sample.plan().shipments()) {
      row.set(
          first + shipment.source() * n + shipment.destination(), Entry.number(shipment.amount()));
    }
    return row;
  }

  @Override
  void json(OutputStream out) throws IOException {
    JsonOutput.write(
        out,
        SIGNATURE,
        2,
        json -> {
          json.writeStringField("balance", Codes.of(balance));
          json.writeNumberField("seed", seed);
          json.writeArrayFieldStart("samples");
          for (Sample sample : samples) {
            json.writeStartObject();
            JsonOutput.number(json, "value", sample.value());
            JsonOutput.number(json, "membership", sample.membership());
            JsonOutput.number(json, "nonMembership", sample.nonMembership());
            ReportJson.plan(json, sample.plan());
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }
}
