package org.trapeze.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.RouteTable;
import org.trapeze.result.ExactFlows;
import org.trapeze.result.Level;
import org.trapeze.result.OuterFlows;
import org.trapeze.result.Result;
import org.trapeze.result.Side;
import org.trapeze.sweep.SweepOptions;

/** Compares a result with an expected one, to 1e-6: relative, or absolute below 1. */
public final class Expectations {
  private Expectations() {}

  /** Returns the levels and the balance rule of an expected result. */
  public static SweepOptions optionsOf(JsonNode expected) {
    JsonNode levels = expected.get("curves").get("membership");
    return SweepOptions.defaults()
        .withAlphas(levels.valueStream().map(level -> level.get("alpha").asDouble()).toList())
        .withBalance(
            BalanceRule.valueOf(expected.get("balance").asText().toUpperCase(Locale.ROOT)));
  }

  public static void assertMatches(Result result, JsonNode expected) {
    assertThat(result.curves()).hasSize(expected.get("curves").size());
    for (Curve curve : result.curves().keySet()) {
      JsonNode levels =
          expected.get("curves").get(curve == Curve.MEMBERSHIP ? "membership" : "nonMembership");
      assertThat(result.levels(curve)).hasSize(levels.size());
      for (int k = 0; k < levels.size(); k++) {
        Level level = result.levels(curve).get(k);
        String where = result.balance() + " " + curve + " " + level.alpha();
        assertThat(level instanceof Level.Feasible)
            .as(where)
            .isEqualTo(levels.get(k).get("feasible").asBoolean());
        if (level instanceof Level.Feasible feasible) {
          assertMatches(feasible, levels.get(k), where);
        }
        JsonNode shortfall = levels.get(k).path("shortfall");
        if (!shortfall.isMissingNode()) {
          Interval found = result.shortfall(curve).orElseThrow().at(level.alpha()).orElseThrow();
          assertClose(found.low(), shortfall.get("min").asDouble(), where + " least shortfall");
          assertClose(found.high(), shortfall.get("max").asDouble(), where + " greatest shortfall");
        }
      }
    }
    if (expected.has("safeLevel")) {
      assertClose(
          result.shortfall(Curve.MEMBERSHIP).orElseThrow().safeLevel().orElse(-1),
          expected.get("safeLevel").asDouble(-1),
          "safe level");
    }
  }

  private static void assertMatches(Level.Feasible level, JsonNode expected, String where) {
    assertThat(level.objective().proven()).as(where + " proven").isTrue();
    for (Side side : Side.values()) {
      String key = side == Side.MIN ? "min" : "max";
      assertClose(
          level.objective().end(side).value(),
          expected.get("objective").get(key).get("value").asDouble(),
          where + " " + key);
      if (expected.has("outerFlows")) {
        OuterFlows outer = level.outerFlows().orElseThrow();
        assertThat(outer.proven()).as(where + " outer proven").isTrue();
        assertTable(
            (side == Side.MIN ? outer.min() : outer.max())::get,
            expected.get("outerFlows").get(key),
            where + " outer " + key);
      }
      if (expected.has("exactFlows")) {
        ExactFlows exact = level.exactFlows().orElseThrow();
        assertThat(exact.proven()).as(where + " exact proven").isTrue();
        JsonNode amounts = expected.get("exactFlows").get(key);
        if (amounts.get(0).isArray()) {
          assertTable(
              (i, j) -> exact.range(i, j).end(side).value(), amounts, where + " exact " + key);
        } else {
          for (int route = 0; route < amounts.size(); route++) {
            assertClose(
                exact.range(route).end(side).value(),
                amounts.get(route).asDouble(),
                where + " exact " + key + " " + route);
          }
        }
      }
    }
  }

  private static void assertTable(RouteTable.Entries actual, JsonNode expected, String where) {
    for (int i = 0; i < expected.size(); i++) {
      for (int j = 0; j < expected.get(i).size(); j++) {
        assertClose(actual.at(i, j), expected.get(i).get(j).asDouble(), where + " " + i + "," + j);
      }
    }
  }

  public static void assertClose(double actual, double expected, String where) {
    assertThat(actual)
        .as(where)
        .isCloseTo(expected, within(1e-6 * Math.max(1, Math.abs(expected))));
  }
}
