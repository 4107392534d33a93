package org.maxsection.rounding.polish;

import org.maxsection.rounding.graph.Adjacency;

/**
 * The temperatures and the balance penalty that suit a graph. The factors were tuned on random,
 * planar, toroidal and scale-free graphs.
 *
 * @param hot a little below the temperature at which the partition starts to freeze
 * @param cold a temperature at which little is left to gain
 * @param leastStiffness a penalty on size that keeps negative edges from emptying a part
 */
record Scales(double hot, double cold, double leastStiffness) {
  /** Keeps every temperature positive on a graph without weight. Weights are scaled to about 1. */
  private static final double FLOOR = 1e-30;

  static Scales of(Adjacency graph, int k) {
    double squares = 0;
    double negative = 0;
    long exponents = 0;
    int weighted = 0;
    int connected = 0;
    for (int v = 0; v < graph.vertices(); v++) {
      connected += graph.start[v] < graph.start[v + 1] ? 1 : 0;
    }
    for (double weight : graph.weight) {
      squares += weight * weight;
      negative += Math.max(0, -weight);
      exponents += weight == 0 ? 0 : Math.getExponent(weight);
      weighted += weight == 0 ? 0 : 1;
    }
    // The field on a vertex is a sum of its weights with random signs.
    double field = Math.sqrt(squares / Math.max(1, connected));
    double typicalWeight = StrictMath.pow(2, (double) exponents / Math.max(1, weighted));
    double hot = Math.max(FLOOR, 0.78 * field / Math.min(k, 6));
    double cold = Math.max(FLOOR, Math.min(hot / 4.5, 0.3 * typicalWeight));
    double n = graph.vertices();
    return new Scales(hot, cold, 2 * k * negative / (n * n));
  }

  /** The temperature at this progress from 0 to 1, on the way down from {@code top}. */
  double temperature(double top, double progress) {
    return top * StrictMath.pow(cold / top, progress);
  }
}
