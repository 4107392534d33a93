package org.maxsection.rounding.polish;

import org.maxsection.rounding.graph.Adjacency;
import org.maxsection.rounding.work.Deadline;

/** How much polishing is left, in sweeps or in time. Schedules follow {@link #progress}. */
final class Budget {
  /** Without a time limit a trial spends about so many visits of a vertex. */
  private static final double DEFAULT_VISITS = 2e8;

  /** A guess that only sizes the population; the schedule follows the clock. */
  private static final double VISITS_PER_SECOND = 1.2e8;

  private final Deadline deadline;
  private final double seconds;
  private final double maxSweeps;
  private final double expectedSweeps;
  private long sweeps;

  Budget(Adjacency graph, Deadline deadline) {
    this.deadline = deadline;
    seconds = deadline.secondsLeft();
    double n = graph.vertices();
    double visitsPerSweep = n + graph.arcs() / 25.0;
    if (deadline.exists()) {
      // A tiny graph has nothing more to give long before a generous limit.
      maxSweeps = 5000 + 200 * n * n;
      expectedSweeps = Math.min(maxSweeps, seconds * VISITS_PER_SECOND / visitsPerSweep);
    } else {
      maxSweeps = Math.max(1500, Math.min(10_000 + 50 * n, DEFAULT_VISITS / visitsPerSweep));
      expectedSweeps = maxSweeps;
    }
  }

  void spendSweep() {
    sweeps++;
  }

  /** The share of the budget that is gone; 1 or more at the end. */
  double progress() {
    double ofSweeps = sweeps / maxSweeps;
    if (!deadline.exists()) {
      return ofSweeps;
    }
    return seconds == 0 ? 1 : Math.max(ofSweeps, 1 - deadline.secondsLeft() / seconds);
  }

  /** About how many sweeps the whole budget is worth. */
  double expectedSweeps() {
    return expectedSweeps;
  }
}
