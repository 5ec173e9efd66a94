package org.trapeze.problem;

import org.trapeze.Internal;

/** The route from a source to a destination, both counted from 0. */
@Internal
public record Route(int source, int destination) {}
