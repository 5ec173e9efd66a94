package org.trapeze.figure.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import org.trapeze.figure.drawing.Content;
import org.trapeze.figure.drawing.Drawing;
import org.trapeze.figure.drawing.EmptyState;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.problem.Network;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Shipment;
import org.trapeze.problem.Tolerance;
import org.trapeze.wording.Deliveries;
import org.trapeze.wording.Excerpt;

/**
 * A plan as bands from its sources through its depots to its destinations, each as wide as its
 * amount. It spans 0 to 1 across and −1 to 0 upwards, and zooms only in height, which gives crowded
 * places room.
 *
 * @param flows the shipments that carry something; there is at least one
 * @param columns at least two, from the left
 * @param priced whether all unmet demand is paid for
 */
record FlowDiagram(Problem problem, List<Flow> flows, List<List<PlaceBar>> columns, boolean priced)
    implements Content {
  private static final double COMFORTABLE_ROW = 19;
  private static final double MOST_COMFORTABLE = 1400;

  private static final double LEAST_COMFORTABLE = 170;

  /** The rows taken by a label of two lines, and by an inner place with its label above its bar. */
  private static final double ROWS_OF_TWO_LINES = 1.6;

  private static final double ROWS_OF_INNER_PLACE = 2.5;

  /**
   * One shipment on its way across the diagram.
   *
   * @param path its nodes, from left to right
   * @param full whether its route carries all that it can
   */
  record Flow(Shipment shipment, List<Integer> path, boolean full) {
    boolean runsBack() {
      return path.get(0) != shipment.source();
    }
  }

  /** Returns the diagram, or the reason why there is none. */
  static Content of(Deliveries deliveries) {
    Problem problem = deliveries.problem();
    List<Shipment> shipments = deliveries.plan().shipments();
    if (shipments.isEmpty()) {
      return new EmptyState("The plan ships nothing.");
    }
    return PlaceOrder.of(problem.network(), shipments)
        .<Content>map(order -> of(deliveries, shipments, order))
        .orElse(
            new EmptyState(
                "Goods pass through more than "
                    + PlaceOrder.MOST_COLUMNS
                    + " places in a row, which is too many to draw. The shipping list has the plan."));
  }

  private static FlowDiagram of(Deliveries deliveries, List<Shipment> shipments, PlaceOrder order) {
    Problem problem = deliveries.problem();
    List<Flow> flows = new ArrayList<>();
    for (Shipment shipment : shipments) {
      int route = problem.network().route(shipment.source(), shipment.destination());
      flows.add(
          new Flow(
              shipment,
              order.paths().get(flows.size()),
              isFull(deliveries, Parameter.CAPACITY, route, shipment.amount())));
    }
    List<PlaceBar> bars = bars(deliveries, flows);
    List<List<PlaceBar>> columns =
        order.columns().stream()
            .map(nodes -> nodes.stream().map(bars::get).filter(bar -> bar.size() > 0).toList())
            .filter(column -> !column.isEmpty())
            .toList();
    return new FlowDiagram(
        problem, flows, columns, deliveries.penalisedDemand() == deliveries.totalUnmetDemand());
  }

  private static boolean isFull(Deliveries deliveries, Parameter limit, int index, double amount) {
    Scenario scenario = deliveries.witness().scenario();
    return scenario.has(limit)
        && index != Network.NO_ROUTE
        && amount >= (1 - Tolerance.FRACTION) * scenario.get(limit, index);
  }

  /** Returns a bar for each node, by its number. */
  private static List<PlaceBar> bars(Deliveries deliveries, List<Flow> flows) {
    Problem problem = deliveries.problem();
    Network network = problem.network();
    double[] onLeft = new double[network.places()];
    double[] onRight = new double[network.places()];
    List<PlaceBar> waypoints = new ArrayList<>();
    for (Flow flow : flows) {
      List<Integer> path = flow.path();
      double amount = flow.shipment().amount();
      onRight[path.get(0)] += amount;
      onLeft[path.get(path.size() - 1)] += amount;
      path.subList(1, path.size() - 1)
          .forEach(node -> waypoints.add(PlaceBar.waypoint(node, amount)));
    }
    double[] unused =
        IntStream.range(0, network.sources())
            .mapToDouble(i -> Math.max(0, deliveries.unusedSupply(i)))
            .toArray();
    double[] unmet = deliveries.unmetDemands();
    Plan plan = deliveries.plan();
    double shipped =
        Math.max(
            Arrays.stream(onRight, 0, network.sources()).sum(),
            Arrays.stream(onRight).max().orElseThrow());
    double unusedReduction = reduction(unused, shipped);
    double unmetReduction = reduction(unmet, shipped);
    List<PlaceBar> bars = new ArrayList<>();
    for (int place = 0; place < network.places(); place++) {
      String name = Excerpt.label(problem.sourceName(place));
      double carried = Math.max(onLeft[place], onRight[place]);
      double out = plan.sentFrom(place);
      double in = plan.sentTo(network.columnOf(place));
      double net = Math.abs(out - in) <= Tolerance.FRACTION * out ? 0 : out - in;
      int depot = place - network.sources();
      int destination = depot - network.depots();
      if (depot < 0) {
        bars.add(
            new PlaceBar(
                place,
                PlaceBar.Role.SOURCE,
                name,
                carried,
                net,
                unused[place],
                unusedReduction,
                false));
      } else if (destination < 0) {
        boolean full = isFull(deliveries, Parameter.DEPOT_CAPACITY, depot, out);
        bars.add(new PlaceBar(place, PlaceBar.Role.DEPOT, name, carried, out, 0, 1, full));
      } else {
        bars.add(
            new PlaceBar(
                place,
                PlaceBar.Role.DESTINATION,
                name,
                carried,
                0 - net,
                unmet[destination],
                unmetReduction,
                false));
      }
    }
    bars.addAll(waypoints);
    return bars;
  }

  /**
   * Returns 1, or for more than twice what is shipped, a whole factor that makes it half as large.
   */
  private static double reduction(double[] leftOver, double shipped) {
    double ratio = Arrays.stream(leftOver).sum() / shipped;
    return ratio <= 2 ? 1 : Math.ceil(2 * ratio);
  }

  /** Returns the share of the width that the labels on either side may take. */
  double labelsShare() {
    return columns.size() == 2 ? 0.38 : 0.25;
  }

  boolean needsTwoLines(double width) {
    return Stream.of(columns.get(0), columns.get(columns.size() - 1))
        .anyMatch(column -> FlowLabels.needTwoLines(column, labelsShare() * width));
  }

  int rows() {
    return columns.stream().mapToInt(List::size).max().orElseThrow();
  }

  @Override
  public Extent extent() {
    return new Extent(0, 1, -1, 0);
  }

  @Override
  public double comfortablePlotHeight(double width) {
    double rows =
        Math.max(
            rows() * (needsTwoLines(width) ? ROWS_OF_TWO_LINES : 1),
            ROWS_OF_INNER_PLACE
                * columns.subList(1, columns.size() - 1).stream()
                    .mapToInt(List::size)
                    .max()
                    .orElse(0));
    return Math.max(LEAST_COMFORTABLE, Math.min(MOST_COMFORTABLE, COMFORTABLE_ROW * rows));
  }

  @Override
  public Drawing drawing(Extent part, Dimension2D plotSize) {
    return new FlowDiagramLayout(this, plotSize.getWidth(), plotSize.getHeight() / part.height());
  }

  @Override
  public Extent zoomed(Extent part, Point2D about, double factor, Dimension2D plotSize) {
    return part.zoomed(about, 1, Math.min(factor, rows() * part.height()));
  }
}
