package org.trapeze.ui.results;

import java.util.Comparator;
import java.util.Optional;

/** The orders of the list of routes. Ties keep the order of their use. */
enum RouteOrder {
  USE,
  DEGREE,
  AMOUNT,
  SOURCE,
  DESTINATION;

  /** Returns the order that a click on a heading asks for. */
  static Optional<RouteOrder> ofHeading(String heading) {
    return Optional.ofNullable(
        switch (heading) {
          case "From" -> SOURCE;
          case "To" -> DESTINATION;
          case "Used" -> USE;
          case "Up to α" -> DEGREE;
          default -> heading.endsWith("envelope") ? AMOUNT : null;
        });
  }

  /** Compares routes that are already ranked by their use. Greater numbers come first. */
  Comparator<RouteFacts> comparator() {
    return switch (this) {
      case USE -> Comparator.comparingInt(route -> 0);
      case DEGREE -> Comparator.comparingDouble(route -> -route.degree());
      case AMOUNT -> Comparator.comparingDouble(route -> -route.amount());
      case SOURCE -> Comparator.comparingInt(route -> route.route().source());
      case DESTINATION -> Comparator.comparingInt(route -> route.route().destination());
    };
  }
}
