package org.trapeze.io.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.trapeze.problem.Objective;

class DraftEditTest {
  private static final Draft TABLE =
      Draft.of(
          "",
          Objective.COST,
          List.of("A", "B"),
          List.of("X", "B"),
          field ->
              field.equals(Field.cost(1, 0))
                  ? "M"
                  : "" + (1 + 2 * field.source() + field.destination()));

  /** Every text that says something, by its place in words. */
  private static Map<String, String> texts(Draft draft) {
    return draft
        .fields()
        .filter(field -> !List.of("", "M").contains(draft.text(field)))
        .collect(Collectors.toMap(draft::describe, draft::text));
  }

  @Test
  void aDepotTurnsATableIntoAListOfItsOpenRoutesWithDistinctNames() {
    Draft network = new DraftEdit(TABLE).splice(Places.Role.DEPOT, 0, 0, 1).draft();

    assertThat(network.places())
        .isEqualTo(new Places(List.of("A", "B"), List.of("H1"), List.of("X", "B (2)")));
    assertThat(network.routes().size()).isEqualTo(3);
    assertThat(network.costs()).isEqualTo(TABLE.costs());
    Draft back =
        new DraftEdit(network).splice(Places.Role.DEPOT, 0, 1, 0).asTable().rename(3, "B").draft();
    assertThat(back).isEqualTo(TABLE);
  }

  @Test
  void forbiddingARouteTakesItsLimitsAway() {
    Field cost = Field.cost(0, 0);
    Draft limited = new DraftEdit(TABLE).set(cost.as(Field.Kind.CAPACITY), "5").draft();

    assertThat(new DraftEdit(limited).set(cost, "7").draft().isPlainTable()).isFalse();
    assertThat(new DraftEdit(limited).set(cost, "M").draft().isPlainTable()).isTrue();
  }

  @Test
  void everyTextStaysWithItsPlaceOrRouteThroughRandomEdits() {
    Random random = new Random(7);
    for (int round = 0; round < 40; round++) {
      Draft draft = new DraftEdit(TABLE).rename(3, "Y").draft();
      Map<String, String> expected = new HashMap<>(texts(draft));
      for (int step = 0; step < 40; step++) {
        Places places = draft.places();
        int place = random.nextInt(places.size());
        Places.Role role = places.role(place);
        DraftEdit edit = new DraftEdit(draft);
        int action = random.nextInt(5);
        if (action == 0) {
          Places.Role added = Places.Role.values()[random.nextInt(3)];
          edit.splice(added, random.nextInt(places.names(added).size() + 1), 0, 1);
        } else if (action == 1 && (role == Places.Role.DEPOT || places.names(role).size() > 1)) {
          edit.splice(role, places.index(place), 1, 0).asTable();
          expected.keySet().removeIf(key -> List.of(key.split(" ")).contains(places.name(place)));
        } else {
          int to = random.nextInt(places.size());
          boolean possible = draft.isTable() ? draft.routes().find(place, to) >= 0 : place != to;
          Field cost = places.route(Field.Kind.COST, place, to);
          for (Field field :
              possible
                  ? List.of(cost, cost.as(Field.Kind.CAPACITY))
                  : List.of(places.quantity(place))) {
            String text = "" + random.nextInt(1000);
            edit.set(field, text);
            expected.put(draft.describe(field), text);
          }
        }
        draft = edit.draft();
        assertThat(texts(draft)).isEqualTo(expected);
      }
    }
  }
}
