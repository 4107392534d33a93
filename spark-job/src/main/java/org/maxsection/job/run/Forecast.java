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
  /**
   * A narrow sample misses the few large subtrees of a large tree, so samples widen as it grows.
   */
  private static final int LEAST_WIDTH = 200;

  private static final int MOST_WIDTH = 3000;
  private static final long CELLS_DONE_PER_WIDTH = 10_000;

  /** A sample evaluates its width at each of some 80 levels, so this spacing keeps it under 1%. */
  private static final long SPACING_PER_WIDTH = 10_000;

  /** The same, once the search has overtaken the last sample's total. */
  private static final long CORRECTION_SPACING_PER_WIDTH = 500;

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
    long spacing = cells > total ? CORRECTION_SPACING_PER_WIDTH : SPACING_PER_WIDTH;
    if (cells - sampledAt > spacing * width(sampledAt) && !sampler.isAlive()) {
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

  private static int width(long cellsDone) {
    return (int) Math.max(LEAST_WIDTH, Math.min(MOST_WIDTH, cellsDone / CELLS_DONE_PER_WIDTH));
  }

  private double cellsBelow(List<CellPath> open, long cellsDone) {
    try {
      return new Estimator(plan, cellsDone).sample(open, width(cellsDone)).cells();
    } catch (RuntimeException | AssertionError e) {
      // The search will meet the same cell, and report it with its cause.
      return Double.NaN;
    }
  }
}
