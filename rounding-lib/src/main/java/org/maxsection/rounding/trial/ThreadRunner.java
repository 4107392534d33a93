package org.maxsection.rounding.trial;

import java.util.Arrays;
import org.maxsection.rounding.work.Deadline;
import org.maxsection.rounding.work.Workers;

/** Runs trials on the threads of this JVM. */
public final class ThreadRunner implements TrialRunner {
  private final Workers workers;

  /** Uses threads that the caller owns. */
  public ThreadRunner(Workers workers) {
    this.workers = workers;
  }

  @Override
  public int lanes() {
    return workers.threads();
  }

  @Override
  public Best run(Trials trials, Deadline deadline) {
    int lanes = Math.min(lanes(), trials.count());
    Best[] results = new Best[lanes];
    workers.forEach(lanes, lane -> results[lane] = trials.runLane(lane, lanes, deadline));
    return Arrays.stream(results).reduce(Best::merge).orElseThrow();
  }
}
