package org.trapeze.ui;

import java.util.List;
import org.trapeze.ui.controls.OperatingSystem;
import org.trapeze.wording.BudgetWords;

/** The text of the guide. */
enum GuidePage {
  TERMS(
      "Terms",
      entry(
          "A fuzzy number, such as (8, 10, 14), is a range in which some values are more plausible than others. Here 10 is the most plausible, and nothing below 8 or above 14 is possible.",
          "fuzzy number"),
      entry(
          "How plausible a value is, from 0 (not at all) to 1 (fully). The µ curve of a result shows how plausible each total cost is.",
          "µ",
          "membership"),
      entry(
          "How firmly a value is ruled out, from 0 (not at all) to 1 (fully). Only intuitionistic numbers state it apart from µ, which leaves room for doubt between the two. Their results have a second, wider curve.",
          "ν",
          "non-membership"),
      entry(
          "How plausible a value must be to count. At α = 0 every possible value counts, and at α = 1 only the most plausible. At α = 0.5, the number (8, 10, 14) is anything from 9 to 12.",
          "α",
          "level"),
      entry(
          "One value for each cost, supply and demand, all within their ranges at a level. It is an ordinary transportation problem, and has a cheapest plan.",
          "scenario"),
      entry(
          "The lowest and the highest cost of that cheapest plan, over all the scenarios of a level. For a profit they are the other way round.",
          "best case",
          "worst case"),
      entry(
          "The range of a route’s shipment over the plans that really are the best in some scenario. This is the one to plan by.",
          "exact"),
      entry(
          "A wider range, as the published method finds it. It takes in any plan whose cost lies between the best and the worst case, even one that ships more than a source holds.",
          "outer"),
      entry(
          "A search has shown that no scenario goes beyond this value. An unproven value is still reached by a real scenario, but a more extreme one may exist, up to the bound shown with it. More time narrows that gap.",
          "proven",
          "unproven"),
      entry(
          "The best plan if every number takes its most plausible value; and the cheapest plan that covers the widest range of scenarios.",
          "plausible",
          "safest"),
      entry(
          "The best plan if every number takes its mean value; or an unfavourable one, such as a low supply, a high demand and a high cost.",
          "expected",
          "cautious"),
      entry(
          "The demand that no plan can meet in a scenario. From the safe level upward, no scenario has any.",
          "shortfall",
          "safe level"),
      entry(BudgetWords.CERTAINTY, "certainty", "necessity"),
      entry(
          "An uncertain cost, supply or demand, ranked by how much knowing it would narrow the range of the result.",
          "driver"),
      entry(
          "Which scenarios count. Either: all, and a shortage is simply not delivered. Surplus: those whose supply covers the demand. Balanced: those whose totals are equal.",
          "balance rule")),
  NOTATION(
      "What a cell can hold",
      entry("A crisp number. An empty cell is never taken as 0.", "12", "12.5", "1/3"),
      entry("An interval: anything between its ends", "[10, 14]", "10..14", "12 ± 2"),
      entry("A triangle: least, most plausible, greatest", "(8, 10, 14)", "8 10 14"),
      entry("A trapezoid: fully plausible from 10 to 11", "(8, 10, 11, 14)"),
      entry("A triangle with decimal commas", "(1,5; 2,5; 4)"),
      entry("A forbidden route", "M", "x", "∞"),
      entry("Intuitionistic: the corners of µ, then the wider ones of ν", "(8, 10, 14; 6, 10, 17)"),
      entry("A triangle or trapezoid with a height: µ rises only to 0.8", "(1, 2, 3, 4; 0.8)"),
      entry(
          "Intuitionistic with two degrees: µ rises to 0.6, and ν falls to 0.3",
          "<(1, 2, 3); 0.6, 0.3>"),
      entry("The same, with corners of its own for ν", "(1, 2, 3; 0.6)(0, 2, 4; 0.3)"),
      entry(
          "A middle with its left and right spreads: the triangle (3, 4, 6)",
          "lr(4, 1, 2)",
          "(4, 1, 2)LR"),
      entry("A pentagon, whose corners have the degrees 0, ½, 1, ½, 0", "pent(1, 2, 4, 7, 8)"),
      entry("A hexagon: 0, ½, 1, 1, ½, 0", "hex(1, 2, 4, 5, 7, 8)"),
      entry("An octagon: 0, ½, ½, 1, 1, ½, ½, 0", "oct(1, 2, 3, 4, 5, 6, 7, 8)"),
      entry(
          "Any line with one peak, as each corner’s value and degree",
          "{5: 0, 10: 0.4, 16: 1, 26: 0}")),
  KEYS(
      "Keys",
      entry("Enter the cell and move; Shift with an arrow selects", "Enter", "Tab", "arrows"),
      entry("Edit the cell’s text; give up the edit", "F2", "Esc"),
      entry("Enter the text into every selected cell", shortcut("Enter")),
      entry("Paste a range, or a whole table with its supplies and demands", shortcut("V")),
      entry(
          "Select whole rows; whole columns. A click on a heading does too.",
          "Shift+Space",
          "Ctrl+Space"),
      entry("Make the selected numbers fuzzy by ± %", shortcut("Shift+F")),
      entry("Give the selection a capacity, a minimum or a penalty", shortcut("Shift+L")),
      entry("Go to the next bad or empty cell", "F8"),
      entry("Solve; stop; give an unproven result more time", "F5", "Shift+F5", shortcut("T")),
      entry(
          "Point at the costs, supplies and demands of a file; of the clipboard",
          shortcut("Shift+O"),
          shortcut("Shift+V")),
      entry("Move between the grid and the results", "F6"),
      entry("Zoom a figure; see the whole of it", "wheel", "+", "−", "0"),
      entry("Keep the curves in grey, to compare them with the next edit", shortcut("P")),
      entry(
          "On the right edge of a column’s name: set its width; fit it to its text",
          "drag",
          "double click"));

  /** One line of a page: some terms, spellings or keys, and what they mean. */
  record Entry(List<String> headwords, String meaning) {}

  final String title;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<Entry> entries;

  GuidePage(String title, Entry... entries) {
    this.title = title;
    this.entries = List.of(entries);
  }

  private static Entry entry(String meaning, String... headwords) {
    return new Entry(List.of(headwords), meaning);
  }

  private static String shortcut(String key) {
    return OperatingSystem.current().shortcutPrefix() + key;
  }
}
