package org.trapeze.engine.network.search;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An open node of a search tree. It needs only its path from the root, which it shares with its
 * relatives, and then takes about 100 bytes whatever the size of the network.
 *
 * @param bound no scenario of the node costs more
 * @param saved its relaxation, which saves solving it afresh but takes about 30 bytes a node of the
 *     network
 */
record Branch(@Nullable Path path, double bound, Optional<Relaxation.Saved> saved) {
  /** The last constraint on the way to a node, and those before it. */
  record Path(Constraint last, @Nullable Path before) {}

  Branch(@Nullable Path path, double bound) {
    this(path, bound, Optional.empty());
  }

  /** Returns the root of a tree. */
  static Branch root(double bound) {
    return new Branch(null, bound);
  }

  boolean isRoot() {
    return path == null;
  }

  /** Returns the branch without its relaxation. */
  Branch unsaved() {
    return new Branch(path, bound);
  }

  int savedBytes() {
    return saved.map(Relaxation.Saved::bytes).orElse(0);
  }

  Branch child(Constraint constraint) {
    return new Branch(new Path(constraint, path), bound);
  }

  /** Returns its relaxation for one task, from what was saved or else from the tree's root. */
  Relaxation relaxation(Function<Incumbent, Relaxation> root, Incumbent incumbent) {
    Relaxation relaxation = saved.map(Relaxation.Saved::resume).orElse(root).apply(incumbent);
    for (Path step = path; step != null && saved.isEmpty(); step = step.before) {
      relaxation.impose(step.last);
    }
    return relaxation;
  }
}
