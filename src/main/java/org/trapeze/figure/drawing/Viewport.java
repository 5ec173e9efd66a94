package org.trapeze.figure.drawing;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * How the user looks at a figure.
 *
 * @param hidden the legend entries that are switched off
 * @param zoom the part in view, if it is not the whole
 */
public record Viewport(Set<String> hidden, Optional<Extent> zoom) {
  /** Every curve, in full. */
  public static final Viewport WHOLE = new Viewport(Set.of(), Optional.empty());

  /** Copies the set. */
  public Viewport {
    hidden = Set.copyOf(hidden);
  }

  /** Returns the same curves, in full. */
  public Viewport unzoomed() {
    return new Viewport(hidden, Optional.empty());
  }

  public Viewport zoomedTo(Extent part) {
    return new Viewport(hidden, Optional.of(part));
  }

  public Viewport toggled(String label) {
    Set<String> labels = new HashSet<>(hidden);
    if (!labels.remove(label)) {
      labels.add(label);
    }
    return new Viewport(labels, zoom);
  }
}
