package org.maxsection.job.solve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.maxsection.job.engine.Engine;
import org.maxsection.job.engine.EngineSettings;
import org.maxsection.job.engine.TaskStream;
import org.maxsection.rounding.trial.Best;
import org.maxsection.rounding.trial.TrialRunner;
import org.maxsection.rounding.trial.Trials;
import org.maxsection.rounding.work.Deadline;

/** Runs trials on Spark's executors. Graph and vectors are broadcast once. */
public final class SparkRunner implements TrialRunner, AutoCloseable {
  /** Time kept back from the tasks, for starting them and fetching their results. */
  private static final double ROUND_TRIP_SECONDS = 0.4;

  private static final Duration POLL = Duration.ofMillis(20);

  private final Engine engine;

  /** Starts Spark. Executors join while the driver solves the relaxation. */
  public SparkRunner(EngineSettings settings) {
    engine = Engine.start(settings, "maxsection solve", TrialWireTypes.class);
  }

  /** Waits for an executor, since until one has joined Spark knows neither cores nor speed. */
  @Override
  public int lanes() {
    collect(lane -> lane, List.of(new Lane(0, 1, 0)), Deadline.NONE);
    return engine.cores();
  }

  @Override
  public Best run(Trials trials, Deadline deadline) {
    int lanes = Math.min(lanes(), trials.count());
    Broadcast<Trials> shared = engine.context().broadcast(trials);
    double seconds = deadline.secondsLeft() - ROUND_TRIP_SECONDS;
    Function<Lane, Best> task =
        lane -> {
          Deadline own = Deadline.in(lane.seconds());
          return shared.value().runLane(lane.index(), lane.lanes(), own);
        };
    List<Lane> inputs =
        IntStream.range(0, lanes).mapToObj(i -> new Lane(i, lanes, seconds)).toList();
    return collect(task, inputs, deadline).stream().reduce(Best::merge).orElseThrow();
  }

  /** All results; or, once the deadline has passed, those that have come, and at least one. */
  private <R> List<R> collect(Function<Lane, R> task, List<Lane> lanes, Deadline deadline) {
    List<R> results = new ArrayList<>();
    try (TaskStream<Lane, R> tasks = new TaskStream<>(engine, task)) {
      tasks.submit(lanes);
      while (results.isEmpty() || (results.size() < lanes.size() && !deadline.hasPassed())) {
        results.addAll(tasks.poll(POLL));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while waiting for the trials", e);
    }
    return results;
  }

  @Override
  public void close() {
    engine.close();
  }
}
