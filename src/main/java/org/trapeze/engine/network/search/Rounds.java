package org.trapeze.engine.network.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.ParallelJobs;

/**
 * Advances the search of all forms of a box in <em>rounds</em>.
 *
 * <p>A round takes the branches with the highest bounds, runs a {@link SearchTask} for each, and
 * then takes in their findings in a fixed order. Its tasks are chosen without regard to the clock
 * or the number of threads, and an interrupted round is finished later. So the search always takes
 * the same course.
 */
final class Rounds {
  /** The most tasks in a round, and so the most threads that can work on one box. */
  private static final int MAX_TASKS = 64;

  /** About one part in so many of the work is local search. */
  private static final int EXPLORING = 32;

  /**
   * The {@link Decomposition} gets this many steps before the first round, and {@link
   * #STEPS_PER_NODE} more for each search node that is bounded.
   */
  private static final int FIRST_STEPS = 5000;

  private static final int STEPS_PER_NODE = 40;

  private final List<FormSearch> forms;
  private final SearchLimits limits;
  private final List<SearchTask> tasks = new ArrayList<>();
  private double reachedElsewhere = Double.NEGATIVE_INFINITY;
  private double bound = Double.POSITIVE_INFINITY;
  private FormSearch leader;
  private int round;
  private int explorations;
  private long steps;
  private long nodes;

  Rounds(List<FormSearch> forms, SearchLimits limits) {
    this.forms = forms;
    this.limits = limits;
    leader = forms.get(0);
    update();
  }

  /**
   * Tells the next rounds of a cost that is reached elsewhere, so that they need only beat that.
   */
  void mustBeat(double cost) {
    reachedElsewhere = Math.max(reachedElsewhere, cost);
  }

  /**
   * Returns the form with the costliest plan. Of those that tie, it is the first to have found one.
   */
  FormSearch leader() {
    return leader;
  }

  /** Returns a cost that no scenario exceeds, as of the last finished round. */
  double bound() {
    return Math.max(reachedElsewhere, bound);
  }

  private void update() {
    double highest = Double.NEGATIVE_INFINITY;
    for (FormSearch form : forms) {
      form.update();
      leader = form.cost() > Incumbent.justAbove(leader.cost()) ? form : leader;
      highest = Math.max(highest, form.bound());
    }
    bound = Math.min(bound, highest);
  }

  private double toBeat() {
    return Incumbent.justAbove(Math.max(reachedElsewhere, leader().cost()));
  }

  /** Returns whether the costliest scenario that is known is the worst. */
  boolean isFinished() {
    return bound() <= toBeat() || (tasks.isEmpty() && openBranches() == 0);
  }

  /** Returns whether its networks are small enough to be searched at all. */
  boolean canBranch() {
    return parts().stream().allMatch(Subnetwork::canBranch);
  }

  /** Returns how many nodes the finished rounds have bounded. */
  long nodes() {
    return nodes;
  }

  int openBranches() {
    return parts().stream().mapToInt(part -> part.frontier.size()).sum();
  }

  private List<Subnetwork> parts() {
    List<Subnetwork> parts = new ArrayList<>();
    forms.forEach(form -> form.components.forEach(component -> parts.addAll(component.parts())));
    return parts;
  }

  /** Finishes one round, unless the deadline passes first. */
  void advance(int threads, Deadline deadline) {
    if (tasks.isEmpty()) {
      if (!decompose(deadline)) {
        return;
      }
      chooseTasks();
    }
    // A task notices the deadline itself, and can then be run again.
    new ParallelJobs(threads, () -> false).run(tasks.size(), k -> tasks.get(k).run(deadline));
    if (tasks.stream().allMatch(SearchTask::isDone)) {
      boolean room = openBranches() < limits.branches();
      boolean saving =
          parts().stream().mapToLong(part -> part.frontier.savedBytes()).sum()
              < limits.savedBytes();
      tasks.forEach(task -> nodes += task.deliver(room, saving));
      tasks.clear();
      round++;
      update();
    }
  }

  /** Gives the search for parts its share of this round, and returns whether there was time. */
  private boolean decompose(Deadline deadline) {
    for (FormSearch form : forms) {
      for (ComponentSearch component : form.components) {

        while (component.isDecomposing() && steps < FIRST_STEPS + STEPS_PER_NODE * nodes) {
          if (deadline.hasPassed()) {
            return false;
          }
          component.decompose();
          if (!component.isDecomposing()) {
            update();
          }
          steps++;
        }
      }
    }
    return true;
  }

  private void chooseTasks() {
    double toBeat = toBeat();
    List<Subnetwork> open = parts();
    open.forEach(part -> part.prune(toBeat));
    boolean focused = openBranches() < limits.branches();
    // Early rounds are short, so that the branches with the highest bounds soon get their turn.
    int count = Math.min(MAX_TASKS, 2 * round + 2);
    PriorityQueue<Subnetwork> byUrgency =
        new PriorityQueue<>(Comparator.comparingDouble(Rounds::urgency).reversed());
    open.stream().filter(part -> part.frontier.size() > 0).forEach(byUrgency::add);
    while (tasks.size() < count && !byUrgency.isEmpty()) {
      Subnetwork part = byUrgency.remove();
      tasks.add(SearchTask.dive(part, part.frontier.take(), part.toBeat(toBeat), limits, focused));
      if (part.frontier.size() > 0) {
        byUrgency.add(part);
      }
    }
    explore(toBeat);
  }

  /** Adds a local search in one of the open components, whenever its share of the work is due. */
  private void explore(double toBeat) {
    List<Subnetwork> wholes =
        forms.stream()
            .flatMap(form -> form.components.stream())
            .map(ComponentSearch::whole)
            .filter(part -> part.bound > part.toBeat(toBeat))
            .toList();
    if (!tasks.isEmpty() && !wholes.isEmpty()) {
      Subnetwork part = wholes.get(explorations % wholes.size());
      if (nodes >= (explorations + 1L) * EXPLORING * limits.taskNodes(part.network())) {
        tasks.add(0, SearchTask.explore(part, limits, explorations++));
      }
    }
  }

  private static double urgency(Subnetwork part) {
    return part.frontier.overflows()
        ? Double.POSITIVE_INFINITY
        : part.frontier.bound() + part.restBound;
  }
}
