package org.trapeze.io.json;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Locale;
import org.trapeze.io.Limits;

/**
 * A first pass over a problem file that stores nothing. It refuses another format or a newer
 * version before their keys are found strange, and too large a problem before it fills the memory.
 */
final class ProblemJsonPrecheck {
  private ProblemJsonPrecheck() {}

  static JsonInput check(JsonInput in) throws IOException {
    in.anyObject(
        "the problem",
        written -> {
          String key = written.toLowerCase(Locale.ROOT);

          switch (key) {
            case "format" -> FormatHeader.PROBLEM.requireFormat(in.string("\"format\""));
            case "version" -> FormatHeader.PROBLEM.requireVersion(in.string("\"version\""));
            case "sources", "depots", "destinations" -> require(count(in), Limits.PLACES, key);
            case "routes" -> require(count(in), Limits.ROUTES, key);
            case "costs", "capacities", "minimums" -> countRoutes(in);
            case "ratio" -> countDenominators(in);
            default -> in.skip();
          }
        });
    return in;
  }

  private static void require(long count, int limit, String what) {
    if (count > limit) {
      throw Limits.exceeded(limit, what);
    }
  }

  private static void countDenominators(JsonInput in) throws IOException {
    in.anyObject("the ratio", key -> countRoutes(in));
  }

  private static void countRoutes(JsonInput in) throws IOException {
    long routes = 0;
    boolean list = in.token() == JsonToken.START_ARRAY;
    while (list && in.nextItem()) {
      routes += count(in);
      require(routes, Limits.ROUTES, "routes");
    }
    in.skip();
  }

  private static long count(JsonInput in) throws IOException {
    long items = 0;
    boolean list = in.token() == JsonToken.START_ARRAY;
    while (list && in.nextItem()) {
      in.skip();
      items++;
    }
    in.skip();
    return items;
  }
}
