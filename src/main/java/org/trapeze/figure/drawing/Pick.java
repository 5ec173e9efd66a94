package org.trapeze.figure.drawing;

import org.trapeze.decision.drivers.Input;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Route;
import org.trapeze.result.Side;

/** What a click on a figure can choose. */
public sealed interface Pick {
  /** One end of one curve at one level. */
  record OfEnd(Curve curve, double alpha, Side side) implements Pick {}

  /** One cell of the matrix of routes, or one band of a flow diagram. */
  record OfRoute(Route route) implements Pick {}

  /** One bar of a tornado chart. */
  record OfInput(Input input) implements Pick {}
}
