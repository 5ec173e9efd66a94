package org.trapeze.methods;

import java.util.List;
import java.util.Optional;
import org.trapeze.problem.Route;
import org.trapeze.result.Result;

/** What one method makes of a problem. */
public sealed interface Outcome {
  /** Returns the method. */
  Method method();

  /** Returns what the method gives for a route, or with no route for the objective. */
  default Optional<Estimate> estimate(Optional<Route> route) {
    if (!(this instanceof Answer answer)) {
      return Optional.empty();
    }
    return route.isEmpty()
        ? Optional.of(answer.objective())
        : answer.flow(route.get().source(), route.get().destination());
  }

  /**
   * The method's answer.
   *
   * @param method the method
   * @param objective the cost, profit or ratio
   * @param flows the shipments; absent for a ratio, and if they were not asked for or time ran out.
   * @param notes what a reader should know, such as that a dummy was added; one line each, with no
   *     full stop
   * @param unmetDemand the most demand that the plans behind the objective leave unmet
   * @param sweep the whole result, if the method is a sweep
   */
  record Answer(
      Method method,
      Estimate objective,
      Optional<RouteEstimates> flows,
      List<String> notes,
      double unmetDemand,
      Optional<Result> sweep)
      implements Outcome {
    /** Copies the notes. */
    public Answer {

      notes = List.copyOf(notes);
    }

    /** Returns the shipment on a route, counted from 0, if there are flows. */
    public Optional<Estimate> flow(int source, int destination) {
      return flows.map(all -> all.get(source, destination));
    }

    /** Returns whether every range of the objective is proven. */
    public boolean proven() {
      return objective.proven();
    }

    /** Returns the highest feasible level of µ, where its inner corners are taken. */
    public double height() {
      return objective.membership().height();
    }
  }

  /**
   * The method does not apply, its model is infeasible, or it ran out of time.
   *
   * @param method the method
   * @param reason why, in one line for the user and with no full stop
   */
  record NoAnswer(Method method, String reason) implements Outcome {}
}
