package org.maxsection.rounding.sdp;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.maxsection.rounding.graph.Adjacency;
import org.maxsection.rounding.round.Embedding;
import org.maxsection.rounding.work.Deadline;
import org.maxsection.rounding.work.Workers;

/** Runs the low-rank solver until its duality gap is small, and turns its dual into bounds. */
public final class BasicRelaxation {
  /**
   * Without a time limit, the sweeps times the arcs and vertices times the rank stay below this.
   */
  private static final double MAX_WORK = 2e9;

  private static final int MIN_SWEEPS = 150;
  private static final int MAX_SWEEPS = 5000;
  private static final int FIRST_CHECK = 40;
  private static final int CHECK_STEPS = 60;
  private static final int FINAL_STEPS = 400;

  private final Constraints problem;
  private final int rank;
  private final double positiveWeight;
  private final SplittableRandom random;
  private final Workers workers;
  private final LowRankSolver solver;
  private @Nullable DualPoint bestDual;
  private double bestEstimate = Double.POSITIVE_INFINITY;

  /**
   * Numbers that no balanced cut exceeds. Each is infinite if there is none of its kind.
   *
   * @param proved confirmed by a factorisation, with all rounding errors accounted for
   * @param likely from the Lanczos method alone, where a factorisation would cost too much
   */
  public record Bounds(double proved, double likely) {}

  /** Prepares the relaxation of a graph whose weights are scaled to about 1. */
  public BasicRelaxation(Adjacency graph, int k, SplittableRandom random, Workers workers) {
    this.random = random;
    this.workers = workers;
    problem = new Constraints(graph, k);
    rank = rank(graph, k);
    positiveWeight = Arrays.stream(graph.weight).filter(weight -> weight > 0).sum() / 2;
    solver = new LowRankSolver(problem, rank, random, workers);
  }

  /** The length of the vectors: enough for the optimum on small graphs, and less on large ones. */
  static int rank(Adjacency graph, int k) {
    double n = graph.vertices();
    double least = Math.min(32, 8 + graph.arcs() / n);
    double rank = Math.max(least, Math.min(56, 2.6e6 / (graph.arcs() + 4 * n))) + k;
    return Math.min(graph.vertices() + 1, 4 * (int) (rank / 4));
  }

  /** Sweeps until the gap is small, the work is done or the time is up; once at the least. */
  public Embedding solve(Deadline deadline) {
    double perSweep = (problem.graph.arcs() + 4.0 * problem.size()) * rank;
    double maxSweeps = Math.max(MIN_SWEEPS, Math.min(MAX_SWEEPS, MAX_WORK / perSweep));
    int nextCheck = FIRST_CHECK;
    do {
      solver.sweep();
      if (solver.sweeps() == nextCheck) {
        nextCheck += nextCheck / 40 * 20;
        if (hasConverged(deadline)) {
          break;
        }
      }
    } while (solver.sweeps() < maxSweeps && !deadline.hasPassed());
    return solver.embedding();
  }

  /**
   * The objective at the vectors, which meet the constraints only as far as they have converged.
   */
  public double objective() {
    return solver.objective();
  }

  /** Bounds from the best multipliers so far. */
  public Bounds bounds(Deadline deadline) {
    double none = Double.POSITIVE_INFINITY;
    DualPoint last = solver.dual();
    if (bestDual != null && !deadline.hasPassed()) {
      keepIfBetter(last, estimateBound(last, deadline));
    }
    DualPoint dual = bestDual == null ? last : bestDual;
    if (!(dual.bound(0, 0) < positiveWeight)) {
      return new Bounds(none, none);
    }
    Spectrum spectrum = new Spectrum(dual, workers);
    Spectrum.Estimate estimate = spectrum.estimate(FINAL_STEPS, random, deadline);
    if (!(dual.bound(estimate.shift(), 0) < positiveWeight)) {
      return new Bounds(none, none);
    }
    CholeskyCheck check = new CholeskyCheck(workers, deadline);
    // A failed attempt is cheap on a small graph, so there the first margin is thin.
    double thin = Math.min(estimate.likelyShift(), estimate.shift() + 1e-7 * problem.size());
    for (double shift : new double[] {thin, estimate.likelyShift()}) {
      if (!check.canAfford(problem.size())) {
        return new Bounds(none, dual.bound(estimate.likelyShift(), 0));
      }
      OptionalDouble proved = check.prove(dual, shift, spectrum.border(shift));
      if (proved.isPresent()) {
        return new Bounds(proved.getAsDouble(), none);
      }
    }
    // With time to spare, the factorisation has just refuted the estimate.
    return new Bounds(none, deadline.hasPassed() ? dual.bound(estimate.likelyShift(), 0) : none);
  }

  /** Whether the gap is small, or has stopped closing because the rank is too low. */
  private boolean hasConverged(Deadline deadline) {
    DualPoint dual = solver.dual();
    double unshifted = dual.bound(0, 0);
    double bound = estimateBound(dual, deadline);
    double tolerance =
        Math.min(1e-3, 2e-5 + 5e-7 * problem.size())
            * problem.meanWeight
            * problem.graph.arcs()
            / 2;
    double infeasibility = Math.abs(Math.min(positiveWeight, unshifted) - solver.objective());
    double excess = Math.min(positiveWeight, bound) - Math.min(positiveWeight, unshifted);
    boolean stalled =
        3 * rank < problem.size()
            && Math.abs(bound - bestEstimate) + infeasibility <= tolerance / 4;
    if (bound >= bestEstimate && infeasibility > tolerance) {
      solver.calm();
    }
    keepIfBetter(dual, bound);
    return stalled || Math.abs(excess) + infeasibility <= tolerance;
  }

  private double estimateBound(DualPoint dual, Deadline deadline) {
    Spectrum spectrum = new Spectrum(dual, workers);
    return dual.bound(spectrum.estimate(CHECK_STEPS, random, deadline).shift(), 0);
  }

  /** The dual does not improve with every sweep. */
  private void keepIfBetter(DualPoint dual, double estimate) {
    if (estimate < bestEstimate) {
      bestEstimate = estimate;
      bestDual = dual;
    }
  }
}
