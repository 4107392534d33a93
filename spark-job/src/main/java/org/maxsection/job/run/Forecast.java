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
  private static final int WIDTH = 400;

  /** The pause after a sample is this many times its length, so sampling takes 1% of a core. */
  private static final int REST_FACTOR = 100;

  private static final long SHORTEST_REST = TimeUnit.SECONDS.toNanos(10);
  private static final long SPEED_WINDOW = TimeUnit.SECONDS.toNanos(20);

  private record Reading(long time, long cells) {}

  private final SearchPlan plan;
  private final Deque<Reading> readings = new ArrayDeque<>();
  private volatile double total = Double.NaN;
  private volatile long nextSample;
  private Thread sampler;

  Forecast(SearchPlan plan, long cells, List<CellPath> open) {
    this.plan = plan;
    sampler = startSample(cells, open);
  }

  Progress progress(long cells, Scheduler scheduler) {
    long now = System.nanoTime();
    if (!sampler.isAlive() && now - nextSample > 0) {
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
    Thread thread = new Thread(() -> sample(cells, open), "forecast");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private void sample(long cells, List<CellPath> open) {
    long start = System.nanoTime();
    try {
      total = cells + new Estimator(plan, cells).sample(open, WIDTH).cells();
    } catch (RuntimeException | AssertionError e) {
      // The search will meet the same cell, and report it with its cause.
      total = Double.NaN;
    }
    long end = System.nanoTime();
    nextSample = end + Math.max(SHORTEST_REST, REST_FACTOR * (end - start));
  }
}
