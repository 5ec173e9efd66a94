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
import org.trapeze.io.table.grid.Names;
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
  private final Map<String, Integer> stepsToDemand = new HashMap<>();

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
            .map(names -> Names.keys(names))
            .toList();
    if (legs.stream().anyMatch(Leg::isMatrix)) {
      lists.forEach(this::take);
      legs.stream()
          .flatMap(Leg::names)
          .filter(name -> Label.LEG.occursIn(name.replaceAll("\\d", "")))
          .map(Names::key)
          .forEach(depots::add);
      supplied.forEach(key -> stepsFromSupply.put(key, 0));
      spread(stepsToDemand);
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
      Label label = PlaceList.bySign(list.cell(k), positive.get());
      if (label == Label.DEMAND) {
        stepsToDemand.put(Names.key(list.names().get(k)), 0);
      } else if (label == Label.SUPPLY) {
        supplied.add(Names.key(list.names().get(k)));
      }
    }
  }

  /** Gives every place its fewest legs from the places whose distance is known. */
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

  /** Returns what the first of the class comment's rules that tells says of a leg. */
  private int vote(int k) {
    Leg leg = legs.get(k);
    ToIntFunction<Set<String>> inColumns =
        keys ->
            Boolean.compare(
                Collections.disjoint(sides.get(2 * k), keys),
                Collections.disjoint(sides.get(2 * k + 1), keys));
    boolean saysFrom = leg.captions().texts().stream().limit(1).anyMatch(Label.FROM::occursIn);
    return !leg.isMatrix()
        ? 0
        : IntStream.of(
                inColumns.applyAsInt(supplied),
                Integer.compare(distance(stepsToDemand, 2 * k + 1), distance(stepsToDemand, 2 * k)),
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
          k, legs.get(k).isMatrix() && (votes[k] == 0 ? IntStream.of(votes).sum() : votes[k]) > 0);
    }
    return turned;
  }

  /** Names a leg whose direction is a guess, where that of another is known. */
  Optional<String> doubt() {
    for (int k = 0; k < legs.size() && IntStream.of(votes).anyMatch(vote -> vote != 0); k++) {
      Leg leg = legs.get(k);
      if (votes[k] == 0
          && leg.isMatrix()
          && Collections.disjoint(sides.get(2 * k), sides.get(2 * k + 1))) {
        String start = (turned().get(k) ? leg.ends() : leg.starts()).get(0);
        return Optional.of(
            "nothing says which way the leg %s runs, so goods leave %s; if that is wrong, head the supplies with Supply"
                .formatted(leg.describe(legs.get(0).grid()), Excerpt.quoted(start)));
      }
    }
    return Optional.empty();
  }
}
