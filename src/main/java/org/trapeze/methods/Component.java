package org.trapeze.methods;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Trapezoid;

/** The eight corners of an intuitionistic trapezoid, in the order that makes them rise. */
enum Component {
  OUTER_1,
  INNER_1,
  OUTER_2,
  INNER_2,
  INNER_3,
  OUTER_3,
  INNER_4,
  OUTER_4;

  static final List<Component> ALL = List.of(values());

  /** Returns whether t′1 ≤ t1 ≤ t′2 ≤ t2 ≤ t3 ≤ t′3 ≤ t4 ≤ t′4. */
  static boolean areOrdered(FuzzyNumber number) {
    return INNER_1.of(number) <= OUTER_2.of(number) && OUTER_3.of(number) <= INNER_4.of(number);
  }

  /** Returns the number with these corners. */
  static FuzzyNumber number(ToDoubleFunction<Component> corner) {
    return new FuzzyNumber(
        Trapezoid.of(Stream.of(INNER_1, INNER_2, INNER_3, INNER_4).mapToDouble(corner).toArray()),
        Trapezoid.of(Stream.of(OUTER_1, OUTER_2, OUTER_3, OUTER_4).mapToDouble(corner).toArray()));
  }

  boolean isMembership() {
    return this == INNER_1 || this == INNER_2 || this == INNER_3 || this == INNER_4;
  }

  double of(FuzzyNumber number) {
    Trapezoid shape = isMembership() ? number.membership() : number.nonMembership();
    return switch (this) {
      case INNER_1, OUTER_1 -> shape.t1();
      case INNER_2, OUTER_2 -> shape.t2();
      case INNER_3, OUTER_3 -> shape.t3();
      case INNER_4, OUTER_4 -> shape.t4();
    };
  }

  /** Returns what this corner adds to the one before it, in decimals, so that 0.3 − 0.1 is 0.2. */
  double increment(FuzzyNumber number) {
    int position = ALL.indexOf(this);
    double before = position == 0 ? 0 : ALL.get(position - 1).of(number);
    return Decimals.sum(of(number), -before);
  }

  /** Returns the corner at the other end of the same cut. */
  Component opposite() {
    return ALL.get(ALL.size() - 1 - ALL.indexOf(this));
  }

  /** Returns this corner of a product: that end of the product of the two numbers' cuts. */
  double ofProduct(FuzzyNumber one, FuzzyNumber other) {
    DoubleStream products =
        DoubleStream.of(of(one), opposite().of(one))
            .flatMap(end -> DoubleStream.of(end * of(other), end * opposite().of(other)));
    return (compareTo(opposite()) < 0 ? products.min() : products.max()).orElseThrow();
  }

  /** Returns this corner and all that follow it. */
  List<Component> onwards() {
    return ALL.subList(ALL.indexOf(this), ALL.size());
  }
}
