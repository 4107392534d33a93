package org.maxsection.verifier.search;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.model.Configuration;
import org.maxsection.verifier.search.Estimator.Sample;

/**
 * What a proof would cost, estimated from independent samples of its tree. It proves nothing.
 *
 * @param cells the mean of the samples, with a 99% confidence interval that assumes no rare
 *     subtree, never sampled, holds much of the work
 * @param cpuSeconds on one core like this one
 * @param reachesDepthLimit whether the search would end undecided
 * @param counterexample one that was met; then there is no proof, and the figures are 0
 */
public record CostEstimate(
    Range cells,
    Range cpuSeconds,
    int samples,
    boolean reachesDepthLimit,
    Optional<Configuration> counterexample) {
  /** Narrower samples often miss the few deep spots, so that many do worse than a few wide ones. */
  private static final int WIDTH = 3000;

  private static final int MIN_SAMPLES = 5;
  private static final int MAX_SAMPLES = 16;
  private static final int TIMINGS = 8;
  private static final int CELLS_PER_TIMED_ROOT = 100;

  /** A figure, and the range in which the true one is likely to be. */
  public record Range(double low, double value, double high) {
    Range times(Range other) {
      return new Range(low * other.low, value * other.value, high * other.high);
    }
  }

  /**
   * Takes 16 samples, or as many as fit in the time limit, but at least 5.
   *
   * @param cpuClock the nanoseconds that the calling thread has run
   */
  public static CostEstimate of(
      SearchPlan plan, long seed, Duration timeLimit, LongSupplier cpuClock) {
    long deadline = System.nanoTime() + timeLimit.toNanos();
    Optional<Configuration> counterexample = Refuter.lookEarly(plan.statement().claim());
    Estimator estimator = new Estimator(plan, seed);
    DescriptiveStatistics cells = new DescriptiveStatistics();
    List<CellPath> typical = List.of();
    boolean reachesDepthLimit = false;
    while (counterexample.isEmpty()
        && cells.getN() < (System.nanoTime() - deadline < 0 ? MAX_SAMPLES : MIN_SAMPLES)) {
      Sample sample = estimator.sample(List.of(CellPath.ROOT), WIDTH);
      cells.addValue(sample.cells());
      typical = sample.typical();
      reachesDepthLimit |= sample.reachesDepthLimit();
      counterexample = sample.counterexample();
    }
    if (counterexample.isPresent()) {
      Range nothing = new Range(0, 0, 0);
      return new CostEstimate(nothing, nothing, (int) cells.getN(), false, counterexample);
    }
    Range count = confidenceInterval(cells);
    Range seconds = count.times(secondsPerCell(plan, typical, cpuClock));
    return new CostEstimate(count, seconds, (int) cells.getN(), reachesDepthLimit, counterexample);
  }

  /** Taken on a logarithmic scale, since samples stray further above the truth than below it. */
  private static Range confidenceInterval(DescriptiveStatistics samples) {
    double mean = samples.getMean();
    double quantile = new TDistribution(samples.getN() - 1.0).inverseCumulativeProbability(0.995);
    double relativeError =
        samples.getStandardDeviation() / Math.sqrt((double) samples.getN()) / mean;
    double factor = Math.exp(quantile * relativeError);
    return new Range(mean / factor, mean, mean * factor);
  }

  /** Times real depth-first searches, now that the sampling has had the kernel compiled. */
  private static Range secondsPerCell(
      SearchPlan plan, List<CellPath> roots, LongSupplier cpuClock) {
    Searcher searcher = new Searcher(plan);
    DescriptiveStatistics timings = new DescriptiveStatistics();
    for (int round = 0; round < TIMINGS; round++) {
      long cells = 0;
      long start = cpuClock.getAsLong();
      for (CellPath root : roots) {
        cells += searcher.search(root, CELLS_PER_TIMED_ROOT).cells();
      }
      timings.addValue((cpuClock.getAsLong() - start) / 1e9 / Math.max(1, cells));
    }
    return new Range(timings.getMin(), timings.getPercentile(50), timings.getMax());
  }
}
