package org.maxsection.rounding.sdp;

import java.util.Arrays;

/**
 * The edges' terms of the augmented Lagrangian at one vertex at a time: the inner loop of a sweep.
 */
final class EdgePull {
  /** The penalty on an edge's inequality, relative to its weight. */
  private static final double EDGE_PENALTY = 2;

  /** An edge's multiplier goes this share of its way in a sweep. More would make it oscillate. */
  private static final double MULTIPLIER_GAIN = 0.12;

  final float[] gradient;

  /** About the most curvature that a step of the vertex can meet. */
  double curvature;

  /** The sum of w (1 - u·v) over the arcs seen since the caller cleared it. */
  double objective;

  private final Constraints problem;
  private final int rank;
  private final float[] vectors;
  private final double[] multipliers;

  /** Keeps the JIT from dropping the loads of {@link #prefetch}. */
  @SuppressWarnings("UnusedVariable")
  private float prefetched;

  /** Shares the vectors, and the multipliers by arc, with the other threads. */
  EdgePull(Constraints problem, int rank, float[] vectors, double[] multipliers) {
    this.problem = problem;
    this.rank = rank;
    this.vectors = vectors;
    this.multipliers = multipliers;
    gradient = new float[rank];
  }

  /**
   * Sets {@link #gradient} and {@link #curvature}, and moves the multipliers of the vertex's arcs.
   */
  void sumAt(int vertex) {
    prefetch(vertex);
    Arrays.fill(gradient, 0);
    curvature = problem.meanWeight;
    int last = problem.graph.start[vertex + 1] - 1;
    for (int arc = problem.graph.start[vertex]; arc <= last; arc += 4) {
      addFourArcs(vertex * rank, arc, last);
    }
  }

  /** Four at once, so that their sums and their cache misses overlap. Past the last, they are 0. */
  private void addFourArcs(int row, int arc, int last) {
    int[] head = problem.graph.head;
    int row0 = head[arc] * rank;
    int row1 = head[Math.min(arc + 1, last)] * rank;
    int row2 = head[Math.min(arc + 2, last)] * rank;
    int row3 = head[Math.min(arc + 3, last)] * rank;
    float product0 = 0;
    float product1 = 0;
    float product2 = 0;
    float product3 = 0;
    for (int j = 0; j < rank; j++) {
      float own = vectors[row + j];
      product0 += own * vectors[row0 + j];
      product1 += own * vectors[row1 + j];
      product2 += own * vectors[row2 + j];
      product3 += own * vectors[row3 + j];
    }
    float c0 = couple(arc, product0);
    float c1 = arc + 1 <= last ? couple(arc + 1, product1) : 0;
    float c2 = arc + 2 <= last ? couple(arc + 2, product2) : 0;
    float c3 = arc + 3 <= last ? couple(arc + 3, product3) : 0;
    for (int j = 0; j < rank; j++) {
      gradient[j] +=
          (c0 * vectors[row0 + j] + c1 * vectors[row1 + j])
              + (c2 * vectors[row2 + j] + c3 * vectors[row3 + j]);
    }
  }

  /** Moves an arc's multiplier, and returns the Lagrangian's slope in the arc's inner product. */
  private float couple(int arc, double product) {
    double weight = problem.graph.weight[arc];
    double penalty = EDGE_PENALTY * (Math.abs(weight) + problem.meanWeight) / 2;
    double multiplier = Math.max(0, multipliers[arc] - penalty * (product - problem.leastProduct));
    multipliers[arc] += MULTIPLIER_GAIN * (multiplier - multipliers[arc]);
    objective += weight * (1 - product);
    // Less than the worst case, in which all neighbours pull along one line.
    curvature += 0.8 * Math.abs(weight - multiplier) + 0.9 * penalty;
    return (float) (weight - multiplier);
  }

  /** Reads a vertex's neighbours in a loop so short that the processor fetches them all at once. */
  private void prefetch(int vertex) {
    float sum = 0;
    for (int arc = problem.graph.start[vertex]; arc < problem.graph.start[vertex + 1]; arc++) {
      int row = problem.graph.head[arc] * rank;
      sum += vectors[row] + vectors[row + rank / 2] + vectors[row + rank - 1];
    }
    prefetched = sum;
  }
}
