package org.trapeze.io.table;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.RoughValues;
import org.trapeze.wording.Excerpt;

/**
 * Works out which side of each matrix sends. Goods go away from supplies, toward demands, as the
 * corner says, toward what is called a depot, and away from the only side that has a capacity.
 * Where none of that tells, a leg runs as most do.
 */
final class LegDirections {
  private static final int FAR = Integer.MAX_VALUE / 2;

  private final List<Leg> legs;

  /** The keys of the rows of each leg, and then those of its columns. */
  private final List<Set<String>> sides;

  /** For each place, the fewest legs between it and a demand. */
  private final Map<String, Integer> steps = new HashMap<>();

  /** The same for a supply. */
  private final Map<String, Integer> stepsFromSupply = new HashMap<>();

  private final Set<String> supplied = new HashSet<>();
  private final Set<String> withCapacity = new HashSet<>();
  private final Set<String> depots = new HashSet<>();

  /** For each leg, 1 if its columns send, −1 if its rows do, and 0 if nothing says. */
  private final int[] votes;

  LegDirections(List<Leg> legs, List<PlaceList> lists) {
    this.legs = legs;
    sides =
        legs.stream()
            .flatMap(leg -> Stream.of(leg.starts(), leg.ends()))
            .map(names -> Names.positions(names).keySet())
            .toList();
    boolean matrices = legs.stream().anyMatch(leg -> leg.matrix().isPresent());
    if (matrices) {
      lists.forEach(this::take);
      legs.stream()
          .flatMap(Leg::names)
          .filter(name -> Label.LEG.occursIn(name.replaceAll("\\d", "")))
          .map(Names::key)
          .forEach(depots::add);
    }
    supplied.forEach(key -> stepsFromSupply.put(key, 0));
    if (matrices) {
      spread(steps);
      spread(stepsFromSupply);
    }
    votes = IntStream.range(0, legs.size()).map(this::vote).toArray();
  }

  private void take(PlaceList list) {
    if (list.label() == Label.CAPACITY) {
      list.filledKeys()
          .forEach((Label.SUPPLY.occursIn(list.source().head()) ? withCapacity : depots)::add);
    }
    boolean tells = list.label() == Label.SUPPLY || list.label() == Label.DEMAND || list.isSigned();
    Optional<Label> positive = tells ? list.positiveByHead() : Optional.empty();
    for (int k = 0; k < list.names().size() && positive.isPresent(); k++) {
      if (PlaceList.isAmount(list.cell(k))
          && (RoughValues.of(list.cell(k)) < 0) == (positive.get() == Label.SUPPLY)) {
        steps.put(Names.key(list.names().get(k)), 0);
      } else if (PlaceList.isAmount(list.cell(k))) {
        supplied.add(Names.key(list.names().get(k)));
      }
    }
  }

  private void spread(Map<String, Integer> known) {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int side = 0; side < sides.size(); side++) {
        int further = distance(known, side) + 1;
        for (String key : sides.get(side ^ 1)) {
          if (further < known.getOrDefault(key, FAR)) {
            known.put(key, further);
            changed = true;
          }
        }
      }
    }
  }

  private int distance(Map<String, Integer> known, int side) {
    return sides.get(side).stream().mapToInt(key -> known.getOrDefault(key, FAR)).min().orElse(FAR);
  }

  private int vote(int k) {
    Leg leg = legs.get(k);
    ToIntFunction<Set<String>> inColumns =
        keys ->
            Boolean.compare(
                Collections.disjoint(sides.get(2 * k), keys),
                Collections.disjoint(sides.get(2 * k + 1), keys));
    boolean saysFrom = leg.captions().stream().limit(1).anyMatch(Label.FROM::occursIn);
    return leg.list().isPresent()
        ? 0
        : IntStream.of(
                inColumns.applyAsInt(supplied),
                Integer.compare(distance(steps, 2 * k + 1), distance(steps, 2 * k)),
                leg.saysTurned() ? 1 : saysFrom ? -1 : 0,
                Integer.compare(
                    distance(stepsFromSupply, 2 * k), distance(stepsFromSupply, 2 * k + 1)),
                -inColumns.applyAsInt(depots),
                inColumns.applyAsInt(withCapacity))
            .filter(vote -> vote != 0)
            .findFirst()
            .orElse(0);
  }

  /** Returns the matrices whose columns send. */
  BitSet turned() {
    BitSet turned = new BitSet();
    for (int k = 0; k < legs.size(); k++) {
      turned.set(
          k,
          legs.get(k).matrix().isPresent()
              && (votes[k] == 0 ? IntStream.of(votes).sum() : votes[k]) > 0);
    }
    return turned;
  }

  /** Names a leg whose direction is a guess, where that of another is known. */
  Optional<String> doubt() {
    return IntStream.range(0, legs.size())
        .filter(
            k ->
                votes[k] == 0
                    && legs.get(k).matrix().isPresent()
                    && IntStream.of(votes).anyMatch(vote -> vote != 0)
                    && Collections.disjoint(sides.get(2 * k), sides.get(2 * k + 1)))
        .mapToObj(
            k ->
                "nothing says which way the leg "
                    + legs.get(k).describe(legs.get(0).grid())
                    + " runs, so goods leave "
                    + Excerpt.quoted(
                        (turned().get(k) ? legs.get(k).ends() : legs.get(k).starts()).get(0))
                    + "; if that is wrong, head the supplies with Supply")
        .findFirst();
  }
}
