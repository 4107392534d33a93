package org.maxsection.job.run;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a search is getting on.
 *
 * @param cells how many the run has evaluated, under earlier drivers too
 * @param cellsLeft estimated from a sample, once there is one
 * @param cellsPerSecond over the recent past
 * @param openUnits how many work units are with Spark
 */
public record Progress(long cells, OptionalDouble cellsLeft, double cellsPerSecond, int openUnits) {
  /** Returns the time that the cells left will take at the present speed. */
  public Optional<Duration> timeLeft() {
    return cellsLeft.isPresent() && cellsPerSecond > 0
        ? Optional.of(
            Duration.ofSeconds((long) Math.ceil(cellsLeft.getAsDouble() / cellsPerSecond)))
        : Optional.empty();
  }
}
