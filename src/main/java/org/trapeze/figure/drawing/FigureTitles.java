package org.trapeze.figure.drawing;

import java.util.Locale;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Terms;

/** The titles of figures and of their axes. */
public final class FigureTitles {
  public static final String AMOUNT = "Amount shipped";

  /** Stands between a figure's subject and the problem's name. */
  public static final String SEPARATOR = " — ";

  private static final int LONGEST_TITLE = 120;

  private FigureTitles() {}

  public static String of(Problem problem, String subject) {
    String name = Excerpt.label(problem.name(), LONGEST_TITLE);
    return name.isEmpty() ? subject : subject + SEPARATOR + name;
  }

  public static String route(Problem problem, Route route) {
    if (problem.network().isListed()) {
      return "Route " + Terms.route(problem, route);
    }
    return String.format(
        Locale.ROOT,
        "Route (%d, %d) %s",
        route.source() + 1,
        route.destination() + 1,
        Terms.route(problem, route));
  }
}
