package org.trapeze.io.draft;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where each of a draft's routes starts and ends, by the numbers of its {@link Places}. */
public sealed interface RouteEnds {
  /** Returns how many routes there are, forbidden ones included. */
  int size();

  /** Returns where a route starts. */
  int from(int route);

  /** Returns where a route ends. */
  int to(int route);

  /** Returns the first route between two places, or -1 if there is none. */
  int find(int from, int to);

  /** Returns the field of one kind that belongs to a route between these places. */
  default Field field(Field.Kind kind, int route, Places places) {
    return places.route(kind, from(route), to(route));
  }

  /** A route from every source to every destination, row by row. It stores nothing. */
  record Table(int sources, int destinations) implements RouteEnds {
    @Override
    public int size() {
      return sources * destinations;
    }

    @Override
    public int from(int route) {
      return route / destinations;
    }

    @Override
    public int to(int route) {
      return sources + route % destinations;
    }

    @Override
    public int find(int from, int to) {
      return from < sources && to >= sources ? from * destinations + to - sources : -1;
    }

    @Override
    public Field field(Field.Kind kind, int route, Places places) {
      return new Field(kind, route / destinations, route % destinations);
    }
  }

  /** Any routes, in the order of their list. */
  final class Listed implements RouteEnds {
    private final int[] from;
    private final int[] to;

    /** A hash table with linear probing. A slot holds a route plus 1, or 0 if it is free. */
    private final int[] slots;

    private final boolean hasRepeats;

    /**
     * The route that was found last. Fields are mostly asked for in order, and trying it and the
     * next spares a large table a miss of the cache each time. It is only a guess, so threads may
     * race on it.
     */
    private int latest;

    /** Copies the ends. */
    public Listed(int[] from, int[] to) {
      if (from.length != to.length) {
        throw new IllegalArgumentException("each route needs two ends");
      }
      this.from = from.clone();
      this.to = to.clone();
      slots = new int[4 * Integer.highestOneBit(from.length + 1)];
      boolean repeats = false;
      for (int route = from.length - 1; route >= 0; route--) {
        int slot = slot(from[route], to[route]);
        repeats |= slots[slot] != 0;
        slots[slot] = route + 1;
      }
      hasRepeats = repeats;
    }

    private int slot(int start, int end) {
      long mixed = ((long) start << 32 | end) * 0x9E3779B97F4A7C15L;
      int mask = slots.length - 1;
      int slot = (int) (mixed >>> Long.numberOfLeadingZeros(mask));
      while (slots[slot] != 0 && (from[slots[slot] - 1] != start || to[slots[slot] - 1] != end)) {
        slot = (slot + 1) & mask;
      }
      return slot;
    }

    @Override
    public int size() {
      return from.length;
    }

    @Override
    public int from(int route) {
      return from[route];
    }

    @Override
    public int to(int route) {
      return to[route];
    }

    @Override
    public int find(int start, int end) {
      int guess = latest;
      for (int route = guess; !hasRepeats && route < Math.min(guess + 2, from.length); route++) {
        if (from[route] == start && to[route] == end) {
          latest = route;
          return route;
        }
      }
      int found = slots[slot(start, end)] - 1;
      latest = Math.max(0, found);
      return found;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Listed listed
          && Arrays.equals(from, listed.from)
          && Arrays.equals(to, listed.to);
    }

    @Override
    public int hashCode() {
      return 31 * Arrays.hashCode(from) + Arrays.hashCode(to);
    }
  }
}
