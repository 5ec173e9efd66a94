package org.trapeze.io.files;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.Digits;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.wording.Excerpt;

/**
 * Writes a crisp problem as a DIMACS minimum-cost flow with the same least cost. That format has
 * only nodes whose numbers add up to 0, so further nodes stand for what is left over or unmet, and
 * a depot with a capacity becomes two nodes and an arc. Their arcs are bounded by each place's own
 * supply or demand, so that no goods appear or vanish where they only pass through.
 */
final class DimacsWriter {
  private record Arc(
      int from, int to, BigDecimal minimum, Optional<BigDecimal> capacity, BigDecimal cost) {}

  private final Problem problem;
  private final List<String> names;
  private final List<BigDecimal> amounts = new ArrayList<>();
  private final List<Arc> added = new ArrayList<>();

  /** For each place, the node that its routes leave. */
  private final int[] exits;

  private final int firstDestination;

  DimacsWriter(Problem problem) {
    this.problem = problem;
    names = new ArrayList<>(ProblemTable.placeNames(problem).toList());
    exits = IntStream.range(0, names.size()).toArray();
    int sources = problem.sources().size();
    firstDestination = sources + problem.depots().size();
    for (int place = 0; place < exits.length; place++) {
      amounts.add(
          place < sources
              ? number(Parameter.SUPPLY, place).orElseThrow()
              : place < firstDestination
                  ? BigDecimal.ZERO
                  : number(Parameter.DEMAND, place - firstDestination).orElseThrow().negate());
    }
    for (int depot = sources; depot < firstDestination; depot++) {
      Optional<BigDecimal> capacity = number(Parameter.DEPOT_CAPACITY, depot - sources);
      if (capacity.isPresent()) {
        exits[depot] = node(names.get(depot) + " (out)", BigDecimal.ZERO);
        added.add(new Arc(depot, exits[depot], BigDecimal.ZERO, capacity, BigDecimal.ZERO));
      }
    }
    balance();
  }

  static Optional<String> refusal(Problem problem) {
    if (problem.objective() != Objective.COST) {
      return Optional.of("DIMACS holds only costs to minimise; use .json");
    }
    return problem
        .nameOfFirst(number -> !number.isCrisp())
        .map(name -> "DIMACS holds only crisp numbers, and " + name + " is fuzzy; use .json");
  }

  private Optional<BigDecimal> number(Parameter kind, int index) {
    return problem.number(kind, index).map(number -> new BigDecimal(Digits.of(number.middle())));
  }

  private int node(String name, BigDecimal amount) {
    names.add(name);
    amounts.add(amount);
    return names.size() - 1;
  }

  private void balance() {
    BigDecimal excess = amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    boolean priced = problem.has(Parameter.PENALTY);
    List<Integer> open =
        IntStream.range(0, problem.destinations().size())
            .filter(j -> !priced || problem.penalty(j).isPresent())
            .boxed()
            .toList();
    BigDecimal unmet =
        priced
            ? open.stream()
                .map(j -> amounts.get(firstDestination + j).negate())
                .reduce(BigDecimal.ZERO, BigDecimal::add)
            : excess.negate();
    int unmetNode = unmet.signum() > 0 ? node("Unmet demand", unmet) : -1;
    for (int j : unmetNode < 0 ? List.<Integer>of() : open) {
      bounded(
          unmetNode,
          firstDestination + j,
          amounts.get(firstDestination + j).negate(),
          number(Parameter.PENALTY, j).orElse(BigDecimal.ZERO));
    }
    BigDecimal spare = excess.add(unmet.max(BigDecimal.ZERO));
    if (spare.signum() > 0) {
      int sink = node("Unused supply", spare.negate());
      IntStream.concat(
              IntStream.range(0, problem.sources().size()),
              IntStream.of(unmetNode).filter(node -> node >= 0))
          .forEach(source -> bounded(source, sink, amounts.get(source), BigDecimal.ZERO));
    }
  }

  private void bounded(int from, int to, BigDecimal capacity, BigDecimal cost) {
    added.add(new Arc(from, to, BigDecimal.ZERO, Optional.of(capacity), cost));
  }

  private Stream<Arc> arcs() {
    return Stream.concat(
        IntStream.range(0, problem.network().routes())
            .mapToObj(this::arc)
            .flatMap(Optional::stream),
        added.stream());
  }

  /** Returns a route's arc, unless the route is closed. */
  private Optional<Arc> arc(int route) {
    int from = exits[problem.network().from(route)];
    int to = problem.network().to(route);
    BigDecimal minimum = number(Parameter.MINIMUM, route).orElse(BigDecimal.ZERO);
    return number(Parameter.COST, route)
        .map(cost -> new Arc(from, to, minimum, number(Parameter.CAPACITY, route), cost));
  }

  /** Returns how the file differs from the problem, one line each. */
  List<String> losses() {
    List<String> losses = new ArrayList<>();
    if (names.size() > exits.length) {
      losses.add(
          "DIMACS needs equal totals and has no penalties or capacities of depots, so the file has the same least cost but more places, such as "
              + Excerpt.quoted(names.get(names.size() - 1)));
    }
    if (problem.numbers().anyMatch(number -> number.middle() != Math.rint(number.middle()))) {
      losses.add(
          "some numbers are not whole, which other programs that read DIMACS may not accept");
    }
    return losses;
  }

  void write(OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    // No arc of an optimal flow needs more than all supplies and all minimums together.
    BigDecimal ample =
        Stream.concat(
                amounts.stream().filter(amount -> amount.signum() > 0), arcs().map(Arc::minimum))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    text.write("p min " + names.size() + " " + arcs().count() + "\n");
    if (!problem.name().isBlank()) {
      text.write("c title " + problem.name().replaceAll("\\R", " ") + "\n");
    }
    Set<String> seen = new HashSet<>();
    for (int node = 0; node < names.size(); node++) {
      String name = names.get(node).replaceAll("\\R", " ").strip();
      while (name.isEmpty() || !seen.add(name)) {
        name = (name + " #" + (node + 1)).strip();
      }
      text.write("c name " + (node + 1) + " " + name + "\n");
    }
    for (int node = 0; node < names.size(); node++) {
      if (amounts.get(node).signum() != 0) {
        text.write("n " + (node + 1) + " " + amounts.get(node).toPlainString() + "\n");
      }
    }
    for (Iterator<Arc> arcs = arcs().iterator(); arcs.hasNext(); ) {
      Arc arc = arcs.next();
      String bounds =
          arc.minimum.toPlainString() + " " + arc.capacity.orElse(ample).toPlainString();
      text.write("a " + (arc.from + 1) + " " + (arc.to + 1) + " " + bounds);
      text.write(" " + arc.cost.toPlainString() + "\n");
    }
    text.flush();
  }
}
