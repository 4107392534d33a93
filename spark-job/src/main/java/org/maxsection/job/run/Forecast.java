package org.maxsection.job.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.maxsection.job.schedule.Scheduler;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.search.Estimator;
import org.maxsection.verifier.search.SearchPlan;

/**
 * Keeps track of the speed, and now and then samples the open subtrees in the background.
 *
 * <p>The first sample is taken while Spark starts. In local mode it also gets the kernel compiled
 * before the first task needs it.
 */
final class Forecast {
  private static final int WIDTH = 200;

  /** A sample evaluates about 15,000 cells, so sampling adds under 1% to the work. */
  private static final long CELLS_BETWEEN_SAMPLES = 2_000_000;

  /** The same, once the search has overtaken the last sample's total. */
  private static final long CELLS_BEFORE_CORRECTION = 100_000;

  private static final long SPEED_WINDOW = TimeUnit.SECONDS.toNanos(20);

  private record Reading(long time, long cells) {}

  private final SearchPlan plan;
  private final Deque<Reading> readings = new ArrayDeque<>();
  private volatile double total = Double.NaN;
  private long sampledAt;
  private Thread sampler;

  Forecast(SearchPlan plan, long cells, List<CellPath> open) {
    this.plan = plan;
    sampler = startSample(cells, open);
  }

  Progress progress(long cells, Scheduler scheduler) {
    long now = System.nanoTime();
    long interval = cells > total ? CELLS_BEFORE_CORRECTION : CELLS_BETWEEN_SAMPLES;
    if (cells - sampledAt > interval && !sampler.isAlive()) {
      sampler = startSample(cells, scheduler.frontier());
    }
    readings.addLast(new Reading(now, cells));
    while (readings.size() > 2 && now - readings.getFirst().time() > SPEED_WINDOW) {
      readings.removeFirst();
    }
    Reading first = readings.getFirst();
    double speed = now == first.time() ? 0 : (cells - first.cells()) * 1e9 / (now - first.time());
    // A sample that the search has overtaken says nothing, and NaN is no sample.
    double left = total - cells;
    return new Progress(
        cells,
        left > 0 ? OptionalDouble.of(left) : OptionalDouble.empty(),
        speed,
        scheduler.openUnits());
  }

  private Thread startSample(long cells, List<CellPath> open) {
    sampledAt = cells;
    Thread thread = new Thread(() -> total = cells + cellsBelow(open, cells), "forecast");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private double cellsBelow(List<CellPath> open, long seed) {
    try {
      return new Estimator(plan, seed).sample(open, WIDTH).cells();
    } catch (RuntimeException | AssertionError e) {
      // The search will meet the same cell, and report it with its cause.
      return Double.NaN;
    }
  }
}
