package org.trapeze.engine.milp;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/**
 * Rules out patterns of a model's binaries, by demanding that one of some binaries takes a value.
 *
 * @param binaries their numbers
 * @param value the value that at least one of them must take
 */
record NoGoodCut(Set<Integer> binaries, boolean value) {
  /** Rules out the pattern and all its parts. */
  static NoGoodCut partsOf(Set<Integer> pattern, Set<Integer> all) {
    Set<Integer> others = new TreeSet<>(all);
    others.removeAll(pattern);
    return new NoGoodCut(others, true);
  }

  /** Rules out every pattern that contains this one. */
  static NoGoodCut containing(Set<Integer> pattern) {
    return new NoGoodCut(pattern, false);
  }

  /** Returns the numbers of the binaries that are 1. */
  static Set<Integer> pattern(Map<Integer, Variable> variables, OjAlgo.Optimum optimum) {
    Set<Integer> pattern = new TreeSet<>();
    variables.forEach(
        (number, binary) -> {
          if (Math.round(optimum.of(binary)) == 1) {
            pattern.add(number);
          }
        });
    return pattern;
  }

  void addTo(ExpressionsBasedModel model, Map<Integer, Variable> variables) {
    Expression sum = model.addExpression();
    binaries.forEach(number -> sum.set(variables.get(number), 1));
    if (value) {
      sum.lower(1);
    } else {
      sum.upper(binaries.size() - 1);
    }
  }
}
