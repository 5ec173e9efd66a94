package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays a random problem out on sheets, in one of the ways that people do. */
final class Scattering {
  /** How the parts of the problem are arranged. */
  enum Kind {
    MARGINS,
    SOLVER_MODEL,
    BLOCKS,
    ROUTES,
    BARE,
    CORNERS,
    SECOND_LINES
  }

  final List<String> sources;
  final List<String> destinations;
  final List<List<String>> costs = new ArrayList<>();
  final List<String> supplies = new ArrayList<>();
  final List<String> demands = new ArrayList<>();

  /** Each is a list of rows. Only a workbook may have more than one. */
  final List<List<List<String>>> sheets = new ArrayList<>();

  private final Random random;
  private final boolean workbook;
  private final int m;
  private final int n;
  private final String supply;
  private final String demand;
  private int top;
  private int left;
  private int bottom;
  private int right;

  Scattering(Random random, Kind kind, boolean workbook) {
    this.random = random;
    this.workbook = workbook;
    m = 2 + random.nextInt(4);
    n = 2 + random.nextInt(4);
    int style = random.nextInt(kind == Kind.MARGINS || kind == Kind.SOLVER_MODEL ? 4 : 3);
    sources = names(m, style, "Plant ", "K L M N O", "Orvik Pelmar Quarn Rask Sundal");
    destinations = names(n, style, "Store ", "V W X Y Z", "Tessel Umbry Varno Wick Yarrow");
    supply = any("Supply", "Capacity", "Available", "SUPPLY (t)");
    demand = any("Demand", "Requirement", "Orders", "demand");
    fillNumbers(kind);
    sheets.add(new ArrayList<>());
    if (kind != Kind.BARE && random.nextInt(3) == 0) {
      place(List.of(List.of(any("Homework", "Distribution in June"))), true);
    }
    switch (kind) {
      case MARGINS ->
          place(
              table(
                  any("", "Cost", "From/To"),
                  costs,
                  random.nextBoolean(),
                  random.nextBoolean(),
                  random.nextInt(4) == 0),
              true);
      case SOLVER_MODEL -> solverModel();
      case BLOCKS ->
          shuffled(
              List.of(
                  matrix(any("", "Unit cost"), costs),
                  list(supply, sources, supplies),
                  list(demand, destinations, demands)));
      case ROUTES -> routes();
      case BARE -> bare();
      case CORNERS -> place(spread(table("", costs, false, false, false)), true);
      case SECOND_LINES -> place(doubled(table("", costs, false, false, false)), true);
    }
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static List<String> names(
      int count, int style, String word, String letters, String towns) {
    return IntStream.range(0, count)
        .mapToObj(
            k ->
                style == 0
                    ? word + (k + 1)
                    : style == 3 ? "" + (k + 1) : (style == 1 ? letters : towns).split(" ", -1)[k])
        .toList();
  }

  private void fillNumbers(Kind kind) {
    boolean fuzzy =
        kind == Kind.CORNERS
            || kind == Kind.SECOND_LINES
            || (kind != Kind.BARE && random.nextInt(4) == 0);
    IntFunction<String> shape =
        value -> {
          int low = value - 1 - random.nextInt(2);
          int high = value + 1 + random.nextInt(3);
          String outer =
              kind == Kind.SECOND_LINES ? "; " + (low - 1) + ", " + value + ", " + (high + 2) : "";
          return fuzzy ? "(" + low + ", " + value + ", " + high + outer + ")" : "" + value;
        };
    boolean closes = random.nextInt(3) == 0;
    int[] rows = new int[m];
    int[] columns = new int[n];
    for (int i = 0; i < m; i++) {
      costs.add(new ArrayList<>());
      for (int j = 0; j < n; j++) {
        costs
            .get(i)
            .add(
                closes && i > 0 && j > 0 && random.nextInt(3) == 0
                    ? "M"
                    : shape.apply(1 + random.nextInt(25)));
        int amount = 4 + random.nextInt(40);
        rows[i] += amount;
        columns[j] += amount;
      }
    }
    int spare = random.nextBoolean() ? 0 : random.nextInt(60);
    IntStream.of(rows).forEach(amount -> supplies.add(shape.apply(amount + spare)));
    IntStream.of(columns).forEach(amount -> demands.add(shape.apply(amount)));
  }

  @SafeVarargs
  private static List<String> row(List<String>... parts) {
    List<String> row = new ArrayList<>();
    for (List<String> part : parts) {
      row.addAll(part);
    }
    return row;
  }

  private List<List<String>> matrix(String corner, List<List<String>> cells) {
    List<List<String>> rows = new ArrayList<>(List.of(row(List.of(corner), destinations)));
    IntStream.range(0, m).forEach(i -> rows.add(row(List.of(sources.get(i)), cells.get(i))));
    return rows;
  }

  private List<List<String>> table(
      String corner,
      List<List<String>> cells,
      boolean suppliesFirst,
      boolean demandsFirst,
      boolean turned) {
    List<List<String>> rows = matrix(corner, cells);
    rows.add(row(List.of(demand), demands));
    for (int r = 0; r < rows.size(); r++) {
      rows.get(r)
          .add(suppliesFirst ? 1 : n + 1, r == 0 ? supply : r <= m ? supplies.get(r - 1) : "");
    }
    rows.add(demandsFirst ? 1 : m + 1, rows.remove(m + 1));
    return turned ? transposed(rows) : rows;
  }

  private static List<List<String>> transposed(List<List<String>> rows) {
    return IntStream.range(0, rows.get(0).size())
        .mapToObj(c -> rows.stream().map(row -> row.get(c)).toList())
        .toList();
  }

  private List<List<String>> list(String label, List<String> names, List<String> amounts) {
    List<List<String>> rows = new ArrayList<>();
    IntStream.range(0, names.size()).forEach(k -> rows.add(List.of(names.get(k), amounts.get(k))));
    Collections.shuffle(rows, random);
    boolean headed = random.nextBoolean();
    if (headed) {
      rows.add(0, List.of(any("Name", ""), label));
    }
    List<List<String>> block = new ArrayList<>(random.nextBoolean() ? rows : transposed(rows));
    if (!headed) {
      block.add(0, List.of(label));
    }
    return block;
  }

  private void solverModel() {
    List<List<String>> plan = new ArrayList<>();
    String start = any("0", "", "1", "trial");
    for (int i = 0; i < m; i++) {
      plan.add(
          IntStream.range(0, n)
              .mapToObj(j -> start.equals("trial") ? "" + random.nextInt(30) : start)
              .toList());
    }
    boolean signs = random.nextBoolean();
    List<List<String>> model = matrix(any("Shipments", "Units shipped", "Plan", ""), plan);
    model
        .get(0)
        .addAll(signs ? List.of(any("Total", "Sent"), "", supply) : List.of("Total", supply));
    for (int i = 0; i < m; i++) {
      model
          .get(i + 1)
          .addAll(
              row(
                  List.of(sum(plan.get(i))),
                  signs ? List.of("<=") : List.of(),
                  List.of(supplies.get(i))));
    }
    model.add(
        row(List.of(any("Total", "Received")), transposed(plan).stream().map(this::sum).toList()));
    if (signs) {
      model.add(row(List.of(""), Collections.nCopies(n, ">=")));
    }
    model.add(row(List.of(demand), demands));
    String caption = any("Unit cost", "Freight per ton", "");
    shuffled(
        List.of(
            random.nextInt(3) == 0
                ? table(caption, costs, false, false, false)
                : matrix(caption, costs),
            model,
            List.of(List.of("Total cost", "1234"))));
  }

  private String sum(List<String> cells) {
    return (workbook ? "SUM(A1:A2)→" : "")
        + cells.stream().filter(cell -> !cell.isEmpty()).mapToInt(Integer::parseInt).sum();
  }

  private void routes() {
    boolean inRows = random.nextBoolean();
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < n; j++) {
        if (!costs.get(i).get(j).equals("M")) {
          rows.add(
              row(
                  List.of(sources.get(i), destinations.get(j), costs.get(i).get(j)),
                  inRows ? List.of(supplies.get(i), demands.get(j)) : List.of()));
        }
      }
    }
    Collections.shuffle(rows, random);
    rows.add(
        0,
        row(
            List.of(
                any("From", "Origin", "Mill"),
                any("To", "Destination", "Town"),
                any("Cost", "Unit cost", "km")),
            inRows ? List.of(supply, demand) : List.of()));
    shuffled(
        inRows
            ? List.of(rows)
            : List.of(rows, list(supply, sources, supplies), list(demand, destinations, demands)));
  }

  private void bare() {
    List<List<List<String>>> parts =
        new ArrayList<>(List.of(costs, List.of(supplies), List.of(demands)));
    Collections.shuffle(parts, random);
    if (random.nextBoolean()) {
      parts.add(0, List.of(List.of("" + m, "" + n)));
    }
    boolean gaps = random.nextBoolean();
    for (List<List<String>> part : parts) {
      sheets.get(0).addAll(part);
      sheets.get(0).addAll(gaps ? List.of(List.of("")) : List.of());
    }
  }

  private static List<List<String>> spread(List<List<String>> table) {
    return table.stream()
        .map(
            row ->
                row(
                    row.subList(0, 1),
                    row.stream()
                        .skip(1)
                        .flatMap(
                            cell ->
                                cell.startsWith("(")
                                    ? Stream.of(cell.replaceAll("[() ]", "").split(",", -1))
                                    : Stream.of(cell, "", ""))
                        .toList()))
        .toList();
  }

  private static List<List<String>> doubled(List<List<String>> table) {
    List<List<String>> rows = new ArrayList<>(table.subList(0, 1));
    for (List<String> row : table.subList(1, table.size())) {
      rows.add(row.stream().map(cell -> cell.replaceFirst(";.*", ")")).toList());
      rows.add(
          row.stream()
              .map(cell -> cell.contains(";") ? cell.replaceFirst(".*; ", "(") : "")
              .toList());
    }
    return rows;
  }

  private void shuffled(List<List<List<String>>> blocks) {
    List<List<List<String>>> order = new ArrayList<>(blocks);
    Collections.shuffle(order, random);
    order.forEach(block -> place(block, random.nextInt(3) > 0));
  }

  /** Puts a block under all others or beside the last, or on a new sheet. */
  void place(List<List<String>> block, boolean under) {
    if (workbook && bottom > 0 && random.nextInt(4) == 0) {
      sheets.add(new ArrayList<>());
      bottom = 0;
    }
    top = bottom == 0 ? random.nextInt(2) : under ? bottom + 1 + random.nextInt(2) : top;
    left = bottom == 0 || under ? random.nextInt(2) : right + 1 + random.nextInt(2);
    List<List<String>> sheet = sheets.get(sheets.size() - 1);
    right = 0;
    for (int r = 0; r < block.size(); r++) {
      while (sheet.size() <= top + r) {
        sheet.add(new ArrayList<>());
      }
      List<String> row = sheet.get(top + r);
      row.addAll(Collections.nCopies(left - row.size(), ""));
      row.addAll(block.get(r));
      right = Math.max(right, row.size());
    }
    bottom = sheet.size();
  }
}
