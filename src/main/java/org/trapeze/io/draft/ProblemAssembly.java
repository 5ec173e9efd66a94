package org.trapeze.io.draft;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;

/** Puts the numbers of a draft that has no bad cell together. */
record ProblemAssembly(Draft draft, ParsedDraft parsed) {
  /**
   * Returns the problem.
   *
   * @throws IllegalArgumentException if the numbers do not fit each other
   */
  Problem problem() {
    Problem.Builder builder = Problem.builder().name(draft.name()).objective(draft.objective());
    Places places = draft.places();
    for (int i = 0; i < places.sources().size(); i++) {
      builder.source(places.sources().get(i), required(Field.supply(i)));
    }
    for (int k = 0; k < places.depots().size(); k++) {
      builder.depot(places.depots().get(k), given(Field.depotCapacity(k)));
    }
    for (int j = 0; j < places.destinations().size(); j++) {
      builder.destination(
          places.destinations().get(j), required(Field.demand(j)), given(Field.penalty(j)));
    }
    if (draft.isTable()) {
      addRows(builder);
    } else {
      addRoutes(builder);
    }
    return builder.build();
  }

  private void addRows(Problem.Builder builder) {
    boolean ratio = draft.objective() == Objective.RATIO;
    boolean capacities = draft.has(Field.Kind.CAPACITY);
    boolean minimums = draft.has(Field.Kind.MINIMUM);
    for (int i = 0; i < draft.sources().size(); i++) {
      builder.costRow(row(Field.Kind.COST, i));
      if (ratio) {
        builder.denominatorRow(row(Field.Kind.DENOMINATOR, i));
      }
      if (capacities) {
        builder.capacityRow(row(Field.Kind.CAPACITY, i));
      }
      if (minimums) {
        builder.minimumRow(
            Arrays.stream(row(Field.Kind.MINIMUM, i))
                .mapToDouble(ProblemAssembly::amount)
                .toArray());
      }
    }
    if (ratio) {
      builder.fixedTerms(required(Field.FIXED_COST), required(Field.FIXED_DENOMINATOR));
    }
  }

  private @Nullable FuzzyNumber[] row(Field.Kind kind, int source) {
    @Nullable FuzzyNumber[] row = new FuzzyNumber[draft.destinations().size()];
    for (int j = 0; j < row.length; j++) {
      row[j] = given(new Field(kind, source, j));
    }
    return row;
  }

  private void addRoutes(Problem.Builder builder) {
    RouteEnds routes = draft.routes();
    boolean any = false;
    for (int route = 0; route < routes.size(); route++) {
      Field field = draft.field(Field.Kind.COST, route);
      FuzzyNumber cost = given(field);
      if (cost != null) {
        any = true;
        builder.route(
            draft.places().name(routes.from(route)),
            draft.places().name(routes.to(route)),
            cost,
            given(field.as(Field.Kind.CAPACITY)),
            amount(given(field.as(Field.Kind.MINIMUM))));
      }
    }
    if (!any) {
      throw new IllegalArgumentException("a network needs at least one open route");
    }
  }

  private FuzzyNumber required(Field field) {
    return parsed.number(field).orElseThrow();
  }

  private @Nullable FuzzyNumber given(Field field) {
    return parsed.number(field).orElse(null);
  }

  private static double amount(@Nullable FuzzyNumber minimum) {
    return minimum == null ? 0 : minimum.middle();
  }
}
