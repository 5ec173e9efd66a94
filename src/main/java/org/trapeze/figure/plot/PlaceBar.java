package org.trapeze.figure.plot;

import static org.trapeze.wording.Numerals.SCREEN;

/**
 * A place in a flow diagram, or a waypoint at which a band passes a column.
 *
 * @param node its number in the {@link PlaceOrder}
 * @param carried the length of the filled part, which holds the bands on either side
 * @param own what a source gives of its supply, a destination keeps, or a depot passes on
 * @param leftOver its unused supply or unmet demand
 * @param reduction how many times smaller that is drawn, so that it does not dwarf the bands
 * @param full whether it is a depot that passes on all that it can
 */
record PlaceBar(
    int node,
    Role role,
    String name,
    double carried,
    double own,
    double leftOver,
    double reduction,
    boolean full) {

  /** What it stands for. */
  enum Role {
    SOURCE,
    DEPOT,
    DESTINATION,
    WAYPOINT
  }

  static PlaceBar waypoint(int node, double amount) {
    return new PlaceBar(node, Role.WAYPOINT, "", amount, amount, 0, 1, false);
  }

  /** Returns the length of its bar, in units shipped. */
  double size() {
    return carried + leftOver / reduction;
  }

  /** Returns the figure beside its name, such as "985 of 5586". */
  String amount() {
    return SCREEN.number(own)
        + (leftOver > 0 ? " of " + SCREEN.number(own + leftOver) : "")
        + (full ? ", full" : "");
  }

  /** Says what it does, as in "Graz gets 40 of 50". */
  String describe() {
    return name
        + switch (role) {
          case SOURCE -> " sends ";
          case DESTINATION -> " gets ";
          case DEPOT, WAYPOINT -> " passes on ";
        }
        + amount();
  }
}
