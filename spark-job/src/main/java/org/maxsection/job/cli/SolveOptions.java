package org.maxsection.job.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.maxsection.rounding.InvalidInputException;
import org.maxsection.rounding.Relaxation;
import org.maxsection.rounding.Solver;
import org.maxsection.verifier.model.Rational;
import picocli.CommandLine.Option;

/** A mixin for the settings of the solver. */
final class SolveOptions {
  @Option(
      names = "--parts",
      paramLabel = "K",
      description = "The number of parts, from 2 to 256. Default: 3.")
  private int parts = 3;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Search for this long, reading included, and return the best found.")
  private @Nullable Rational timeLimit;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Without a time limit, one seed always gives one answer. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "How often to round and polish. Default: 4, or one a core under a time limit.")
  private @Nullable Integer trials;

  @Option(names = "--no-polish", description = "Stop after the paper's rounding and rebalancing.")
  private boolean noPolish;

  @Option(
      names = "--relaxation",
      paramLabel = "NAME",
      description = "basic, or lasserre for up to 17 vertices in 3 parts. Default: basic.")
  private Relaxation relaxation = Relaxation.BASIC;

  @Option(
      names = "--vectors",
      paramLabel = "FILE",
      description = "Round another solver's solution: lines of vertex, part and coordinates.")
  private @Nullable Path vectors;

  @Option(
      names = "--shrink",
      paramLabel = "C",
      description = "Round with the marginals C*x + (1-C)/k. Default: 1, as in the paper.")
  private Rational shrink = Rational.ONE;

  @Option(names = "--threads", paramLabel = "N", description = "Threads here. Default: one a core.")
  private @Nullable Integer threads;

  /** A solver with all settings but the time limit, which runs from the start of the command. */
  Solver solver() {
    if (timeLimit != null && timeLimit.signum() <= 0) {
      throw new InvalidInputException("--time-limit must be above 0, not " + timeLimit);
    } else if (vectors != null && relaxation == Relaxation.LASSERRE) {
      throw new InvalidInputException("give either --vectors or --relaxation lasserre, not both");
    }
    Solver solver =
        new Solver()
            .parts(parts)
            .seed(seed)
            .polish(!noPolish)
            .relaxation(relaxation)
            .shrink(shrink.doubleValue());
    Optional.ofNullable(trials).ifPresent(solver::trials);
    Optional.ofNullable(threads).ifPresent(solver::threads);
    vectors().ifPresent(solver::vectors);
    return solver;
  }

  Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit)
        .map(seconds -> Duration.ofNanos((long) (seconds.doubleValue() * 1e9)));
  }

  Optional<Path> vectors() {
    return Optional.ofNullable(vectors);
  }

  boolean polishes() {
    return !noPolish;
  }

  /** Where the rounded vectors come from: basic, lasserre or vectors. */
  String relaxation() {
    return vectors != null ? "vectors" : relaxation == Relaxation.BASIC ? "basic" : "lasserre";
  }

  long seed() {
    return seed;
  }
}
