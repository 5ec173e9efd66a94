package org.trapeze.ui.results;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.trapeze.result.RouteUse;

/**
 * Which routes the list shows.
 *
 * @param name part of the name of a source or a destination, in any letter case
 * @param degree the least level up to which optimal plans must use the route, or 0
 * @param amount the least that the route's greatest amount must be, or 0
 */
record RouteFilter(Use use, String name, double degree, double amount) {
  /** Which uses pass. */
  enum Use {
    ANY("All routes", EnumSet.allOf(RouteUse.class)),
    POSSIBLE("May be used", EnumSet.complementOf(EnumSet.of(RouteUse.NEVER))),
    ALWAYS("Always used", EnumSet.of(RouteUse.ALWAYS)),
    SOMETIMES("Sometimes used", EnumSet.of(RouteUse.SOMETIMES)),
    NEVER("Never used", EnumSet.of(RouteUse.NEVER)),
    UNDECIDED("Not yet decided", EnumSet.of(RouteUse.UNDECIDED));

    final String title;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<RouteUse> uses;

    Use(String title, Set<RouteUse> uses) {
      this.title = title;
      this.uses = uses;
    }
  }

  boolean passes(RouteFacts route) {
    return use.uses.contains(route.use())
        && (degree <= 0 || route.degree() >= degree)
        && (amount <= 0 || route.amount() >= amount)
        && (hasName(route.source()) || hasName(route.destination()));
  }

  private boolean hasName(String place) {
    return name.isBlank()
        || place.toLowerCase(Locale.ROOT).contains(name.strip().toLowerCase(Locale.ROOT));
  }
}
