package org.maxsection.job.schedule;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import org.maxsection.job.engine.EngineSettings;
import org.maxsection.job.run.RunDirectory;
import org.maxsection.verifier.bound.CellPath;

/**
 * Simulates a cluster. The real {@link Scheduler} deals out the tree of a real run, and a clock
 * charges for cells, tasks, the network and the driver.
 */
public final class Replay {
  /** The driver does one thing at a time: this much for each job, and for each task. */
  private static final double DRIVER_PER_JOB = 0.002;

  private static final double DRIVER_PER_TASK = 0.0005;

  /** From the driver to an executor, or back. */
  private static final double LATENCY = 0.002;

  /** For an executor to fetch and unpack a task. */
  private static final double TASK_START = 0.010;

  record Report(double seconds, double efficiency, long cells, long units, int largestFrontier) {}

  private record Arrival(double time, long id, List<CellPath> open) {}

  private final RecordedTree tree;
  private final double secondsPerCell;
  private final int cores;
  private final Scheduler scheduler = new Scheduler(List.of(CellPath.ROOT));
  private final PriorityQueue<Double> freeAt;
  private final PriorityQueue<Arrival> arrivals =
      new PriorityQueue<>(Comparator.comparingDouble(Arrival::time));
  private double now;
  private long cells;
  private long units;

  Replay(RecordedTree tree, double secondsPerCell, int cores) {
    this.tree = tree;
    this.secondsPerCell = secondsPerCell;
    this.cores = cores;
    freeAt = new PriorityQueue<>(Collections.nCopies(cores, 0.0));
  }

  /**
   * Takes a certified run's directory, a number of cores, and CPU hours to spread over its tree.
   */
  public static void main(String[] args) throws IOException {
    ByteArrayOutputStream nodes = new ByteArrayOutputStream();
    RunDirectory.at(args[0], EngineSettings.inherited())
        .forEachPiece(piece -> nodes.writeBytes(piece.nodes()));
    RecordedTree tree = new RecordedTree(nodes.toByteArray());
    System.out.println("CPU hours   seconds   cores busy      units   largest frontier");
    for (int i = 2; i < args.length; i++) {
      double secondsPerCell = 3600 * Double.parseDouble(args[i]) / tree.size();
      Report report = new Replay(tree, secondsPerCell, Integer.parseInt(args[1])).run();
      System.out.printf(
          Locale.ROOT,
          "%9s %9.1f %11.1f%% %10d %18d%n",
          args[i],
          report.seconds(),
          100 * report.efficiency(),
          report.units(),
          report.largestFrontier());
    }
  }

  Report run() {
    int largestFrontier = 0;
    for (long turn = 0; !scheduler.isDone(); turn++) {
      dispatch(scheduler.assign(cores, Duration.ofNanos((long) (now * 1e9))));
      if (turn % Math.min(cores, 32) == 0) {
        largestFrontier = Math.max(largestFrontier, scheduler.frontier().size());
      }
      for (Arrival result : awaitResults()) {
        scheduler.finish(result.id(), result.open());
      }
    }
    return new Report(now, cells * secondsPerCell / (now * cores), cells, units, largestFrontier);
  }

  private void dispatch(List<WorkUnit> job) {
    now += job.isEmpty() ? 0 : DRIVER_PER_JOB;
    for (WorkUnit unit : job) {
      now += DRIVER_PER_TASK;
      long budget = (long) Math.ceil(unit.budget().toNanos() / 1e9 / secondsPerCell);
      RecordedTree.Outcome outcome = tree.search(unit.roots(), budget);
      double start = Math.max(now, freeAt.remove()) + LATENCY;
      double end = start + TASK_START + outcome.cells() * secondsPerCell + LATENCY;
      freeAt.add(end);
      arrivals.add(new Arrival(end, unit.id(), outcome.open()));
      cells += outcome.cells();
      units++;
    }
  }

  private List<Arrival> awaitResults() {
    now = Math.max(now, arrivals.element().time());
    List<Arrival> results = new ArrayList<>();
    while (!arrivals.isEmpty() && arrivals.element().time() <= now) {
      results.add(arrivals.remove());
    }
    now += results.size() * DRIVER_PER_TASK;
    return results;
  }
}
