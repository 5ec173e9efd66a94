package org.trapeze.decision.drivers;

import java.util.Optional;
import java.util.OptionalInt;
import org.trapeze.Internal;
import org.trapeze.problem.Network;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Route;

/**
 * One number of a problem, or with no source and no destination, all numbers of a kind.
 *
 * @param kind what the number is
 * @param source its source, counted from 0, if it has one. In a network this is a row as in {@link
 *     Route}, which for a depot comes after the sources.
 * @param destination its destination, counted from 0, if it has one; in a network, a column
 */
public record Input(Kind kind, OptionalInt source, OptionalInt destination) {
  /** What a number is. */
  public enum Kind {
    /** A source's supply. */
    SUPPLY,
    /** A destination's demand. */
    DEMAND,
    /** A route's unit cost, or its unit profit. */
    COST,
    /** A route's denominator d in a ratio. */
    DENOMINATOR,
    /** The fixed cost θ. */
    FIXED_COST,
    /** The fixed denominator β. */
    FIXED_DENOMINATOR,
    /** The most that a route may carry. */
    CAPACITY,
    /** The most that may pass through a depot. */
    DEPOT_CAPACITY,
    /** The price of each unit that a destination does not get. */
    PENALTY
  }

  /** Takes the parts as they are. */
  @Internal
  public Input {}

  static Input all(Kind kind) {
    return new Input(kind, OptionalInt.empty(), OptionalInt.empty());
  }

  /** Returns one number of a kind, by its index among the sources, routes or the like. */
  static Input of(Kind kind, int index, Network network) {
    OptionalInt none = OptionalInt.empty();
    return switch (kind) {
      case SUPPLY -> new Input(kind, OptionalInt.of(index), none);
      case DEPOT_CAPACITY -> new Input(kind, OptionalInt.of(network.sources() + index), none);
      case DEMAND, PENALTY -> new Input(kind, none, OptionalInt.of(index));
      case COST, DENOMINATOR, CAPACITY -> {
        Route route = network.cell(index);
        yield new Input(kind, OptionalInt.of(route.source()), OptionalInt.of(route.destination()));
      }
      case FIXED_COST, FIXED_DENOMINATOR -> all(kind);
    };
  }

  /** Returns whether it belongs to one place or route. */
  @Internal
  public boolean isPlaced() {
    return source.isPresent() || destination.isPresent();
  }

  /** Returns its route, if it belongs to one. */
  @Internal
  public Optional<Route> route() {
    return source.isPresent() && destination.isPresent()
        ? Optional.of(new Route(source.getAsInt(), destination.getAsInt()))
        : Optional.empty();
  }

  /** Returns the index that {@link #of} takes. The input must be placed. */
  int index(Network network) {
    if (kind == Kind.DEPOT_CAPACITY) {
      return source.orElseThrow() - network.sources();
    }
    return route().map(network::route).orElseGet(() -> source.orElseGet(destination::getAsInt));
  }

  /** Returns the kind as a problem names it. A ratio's terms have no such name. */
  static Optional<Parameter> parameter(Kind kind) {
    return switch (kind) {
      case SUPPLY -> Optional.of(Parameter.SUPPLY);
      case DEMAND -> Optional.of(Parameter.DEMAND);
      case COST -> Optional.of(Parameter.COST);
      case CAPACITY -> Optional.of(Parameter.CAPACITY);
      case DEPOT_CAPACITY -> Optional.of(Parameter.DEPOT_CAPACITY);
      case PENALTY -> Optional.of(Parameter.PENALTY);
      case DENOMINATOR, FIXED_COST, FIXED_DENOMINATOR -> Optional.empty();
    };
  }
}
