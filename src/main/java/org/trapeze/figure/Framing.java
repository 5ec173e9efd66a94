package org.trapeze.figure;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * How the user looks at a figure.
 *
 * @param hidden the legend entries that are switched off
 * @param zoom the part in view, if it is not the whole
 */
public record Framing(Set<String> hidden, Optional<Extent> zoom) {
  /** Every curve, in full. */
  public static final Framing WHOLE = new Framing(Set.of(), Optional.empty());

  /** Copies the set. */
  public Framing {
    hidden = Set.copyOf(hidden);
  }

  /** Returns the same curves, in full. */
  public Framing unzoomed() {
    return new Framing(hidden, Optional.empty());
  }

  Framing zoomedTo(Extent part) {
    return new Framing(hidden, Optional.of(part));
  }

  Framing toggled(String label) {
    Set<String> labels = new HashSet<>(hidden);
    if (!labels.remove(label)) {
      labels.add(label);
    }
    return new Framing(labels, zoom);
  }
}
