package org.maxsection.rounding.lasserre;

import java.util.Arrays;
import org.maxsection.rounding.graph.Adjacency;
import org.maxsection.rounding.graph.Dot;
import org.maxsection.rounding.graph.Sum;
import org.maxsection.rounding.round.Embedding;
import org.maxsection.rounding.work.Deadline;
import org.maxsection.rounding.work.Workers;

/**
 * Solves level 2, and conditions on the vertex that leaves the others least correlated.
 *
 * @param embedding the conditioned solution
 * @param objective its cut, which conditioning does not change
 * @param bound a number that no balanced cut exceeds, converged or not
 * @param informationBefore the mean mutual information of two vertices, in bits
 * @param informationAfter the same after conditioning
 */
public record LasserreRelaxation(
    Embedding embedding,
    double objective,
    double bound,
    double informationBefore,
    double informationAfter) {
  /** Each iteration finds all eigenvectors of a matrix of up to this order. */
  private static final int MAX_ORDER = 280;

  private static final int MAX_ITERATIONS = 1000;
  private static final int ITERATIONS_PER_CHECK = 25;
  private static final double TOLERANCE = 2e-4;

  /** The most vertices that can be split into k parts this way. */
  public static int maxVertices(int k) {
    int vertices = 1;
    while (MomentBlock.largestOrder(vertices + 1, k) <= MAX_ORDER) {
      vertices++;
    }
    return vertices;
  }

  /** Solves a graph of at most {@link #maxVertices} vertices, with weights scaled to about 1. */
  public static LasserreRelaxation solve(
      Adjacency graph, int k, Workers workers, Deadline deadline) {
    MomentProgram program = new MomentProgram(graph, k);
    Admm solver = new Admm(program, workers);
    double magnitude = Arrays.stream(graph.weight).map(Math::abs).sum() / 2;
    double leastUncut = -2 * magnitude;
    for (int iteration = 1; iteration <= MAX_ITERATIONS && magnitude > 0; iteration++) {
      solver.iterate();
      boolean late = deadline.hasPassed();
      if (iteration % ITERATIONS_PER_CHECK == 0 || late) {
        double bound = program.lowerBound(solver.multipliers());
        leastUncut = bound > leastUncut ? bound : leastUncut;
        double gap = Math.abs(Dot.of(program.cost, solver.moments()) - leastUncut);
        if (late || (gap <= TOLERANCE * magnitude && solver.infeasibility() <= 10 * TOLERANCE)) {
          break;
        }
        solver.balanceResiduals();
      }
    }
    Sum bound = new Sum();
    Arrays.stream(graph.weight).forEach(weight -> bound.add(weight / 2));
    double objective = bound.value() - Dot.of(program.cost, solver.moments());
    bound.add(-leastUncut);
    return conditioned(program.moments, solver.moments(), objective, bound.upper());
  }

  private static LasserreRelaxation conditioned(
      Moments moments, double[] y, double objective, double bound) {
    PairDistributions best = PairDistributions.of(moments, y);
    double before = best.meanMutualInformation();
    double after = before;
    for (int pivot = 0; pivot < moments.vertices; pivot++) {
      PairDistributions conditioned = PairDistributions.given(pivot, moments, y);
      double information = conditioned.meanMutualInformation();
      if (information < after) {
        best = conditioned;
        after = information;
      }
    }
    return new LasserreRelaxation(best.embedding(), objective, bound, before, after);
  }
}
