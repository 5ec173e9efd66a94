package org.trapeze.fuzzy.notation;

import java.util.List;
import java.util.Optional;
import org.trapeze.fuzzy.Degrees;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.FuzzyShape;

/**
 * Decides which number the parts of a cell make. A part is a shape (S), one degree (d) or two
 * degrees (D), and the order of those letters gives the form.
 *
 * <p>Mistaken corners give a refusal that stays among the cell's parses, since the writer most
 * likely meant that one. Parts that fit no form throw, which leaves the cell to other punctuations.
 */
final class NumberAssembler {
  static final String TWO_LISTS =
      "an intuitionistic number has two like lists of corners, as in (1, 4, 9; 0, 4, 12)";

  private final List<NumberList> parts;
  private final NotationChoices choices;

  private NumberAssembler(List<NumberList> parts, NotationChoices choices) {
    this.parts = parts;
    this.choices = choices;
  }

  static Parsed read(List<NumberList> parts, NotationChoices choices) throws CellSyntaxException {
    return new NumberAssembler(parts, choices).read();
  }

  private Parsed read() throws CellSyntaxException {
    NumberList first = parts.get(0);
    if (parts.size() == 1 && first.isBare() && first.size() > 4) {
      return LongList.read(first, choices);
    }
    String form = form();
    if (LongList.needsKeyword(first, choices) && form.matches("S[dD]+")) {
      return LongList.askForPolygon(first);
    }
    try {
      return new Parsed.Value(number(form));
    } catch (IllegalArgumentException e) {
      Parsed.Refused refusal = Diagnosis.of(parts, form, String.valueOf(e.getMessage()));
      if (form.matches("SS?") && parts.stream().allMatch(p -> p.isBare() && p.size() <= 4)) {
        return refusal;
      }
      throw CellSyntaxException.recognised(refusal);
    }
  }

  private String form() {
    if (parts.size() == 1) {
      return "S";
    }
    NumberList first = parts.get(0);
    // After an interval, a second pair is the interval of non-membership.
    boolean interval = first.isBare() && first.size() == 2;
    StringBuilder form = new StringBuilder();
    for (NumberList part : parts) {
      boolean shape = !part.isBare() || part.size() > 2 || (interval && part.size() == 2);
      form.append(shape ? 'S' : part.size() == 1 ? 'd' : 'D');
    }
    return form.toString();
  }

  private FuzzyNumber number(String form) throws CellSyntaxException {
    return switch (form) {
      // (1, 2, 3)
      case "S" -> FuzzyNumber.of(shape(0));
      // (1, 2, 3; 0.8)
      case "Sd" -> FuzzyNumber.of(shape(0).withHeight(degree(1)));
      // <(1, 2, 3); 0.6, 0.3>
      case "SD" -> withDegrees(0, degree(1), parts.get(1).values[1]);
      // (1, 2, 3; 0.6; 0.3)
      case "Sdd" -> withDegrees(0, degree(1), degree(2));
      // (1, 2, 3; 0, 2, 4)
      case "SS" -> twoShapes();
      // (1, 2, 3; 0.6)(0, 2, 4)
      case "SdS" -> new FuzzyNumber(shape(0).withHeight(degree(1)), outer(2));
      // {1: 0, 2: 0.6, 3: 0}(0, 2, 4; 0.3)
      case "SSd" -> withDegrees(1, shape(0).height(), degree(2));
      // <(1, 2, 3), (0, 2, 4); 0.6, 0.3>
      case "SSD" -> withDegrees(1, degree(2), parts.get(2).values[1]);
      // <(1, 2, 3), (0, 2, 4); 0.6; 0.3>
      case "SSdd" -> withDegrees(1, degree(2), degree(3));
      // (1, 2, 3; 0.6)(0, 2, 4; 0.3)
      case "SdSd" -> withDegrees(2, degree(1), degree(3));
      default -> throw noForm(form);
    };
  }

  private CellSyntaxException noForm(String form) {
    Optional<Parsed.Refused> named = Diagnosis.ofUnknownForm(parts, form);
    return named
        .map(CellSyntaxException::recognised)
        .orElseGet(() -> new CellSyntaxException(TWO_LISTS));
  }

  private FuzzyNumber twoShapes() throws CellSyntaxException {
    NumberList first = parts.get(0);
    NumberList second = parts.get(1);
    if (first.isBare() && second.isBare() && first.size() == 2 && second.size() != 2) {
      throw new CellSyntaxException(TWO_LISTS);
    }
    return new FuzzyNumber(shape(0), outer(1));
  }

  private FuzzyNumber withDegrees(int outer, double membership, double nonMembership) {
    double outerHeight = Degrees.outerHeight(membership, nonMembership);
    return new FuzzyNumber(
        shape(0).withHeight(membership),
        (outer == 0 ? shape(0) : outer(outer)).withHeight(outerHeight));
  }

  private double degree(int position) {
    return parts.get(position).values[0];
  }

  private FuzzyShape shape(int position) {
    NumberList part = parts.get(position);
    if (part.isBare() && part.size() > 4) {
      return LongList.polygon(part);
    }
    boolean spreads = part.isBare() && part.size() > 2 && choices.has(NotationAnswer.SPREADS);
    return spreads ? FuzzyShape.spreads(part.values) : part.shape();
  }

  /** Returns the shape of 1 − ν. A polyline may give that, or ν itself, which starts at 1. */
  private FuzzyShape outer(int position) {
    NumberList part = parts.get(position);
    if (part.kind != NumberList.Kind.POLYLINE) {
      return shape(position);
    }
    double start = part.values[1];
    if (start != part.values[part.size() - 1] || (start != 0 && start != 1)) {
      throw new IllegalArgumentException(
          "a polyline of non-membership must start and end at 1, or at 0 if it gives 1 − ν");
    }
    double[] values = part.values.clone();
    for (int k = 1; start == 1 && k < values.length; k += 2) {
      values[k] = values[k] >= 0 && values[k] <= 1 ? Degrees.complement(values[k]) : values[k];
    }
    return new NumberList(part.kind, values).shape();
  }
}
