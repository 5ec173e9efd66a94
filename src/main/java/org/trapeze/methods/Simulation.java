package org.trapeze.methods;

import java.util.List;

/**
 * The outcome of a Monte Carlo run.
 *
 * @param samples the solved scenarios, in the order of their drawing
 * @param warnings what the user should know, one line each
 */
public record Simulation(List<Sample> samples, List<String> warnings) {
  /** Copies the lists. */
  public Simulation {
    samples = List.copyOf(samples);
    warnings = List.copyOf(warnings);
  }
}
