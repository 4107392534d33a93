package org.maxsection.rounding.sdp;

import java.util.Arrays;
import org.maxsection.rounding.graph.Adjacency;

/**
 * The basic relaxation of a graph: a unit vector u for each vertex; maximise (k - 1)/k Σ w (1 -
 * u·v) with u·v ≥ -1/(k - 1) on edges and |Σu|² = r (k - r)/(k - 1), where r = n mod k.
 *
 * <p>One more unit vector, the ballast, makes the last condition linear for any r: Σ a u = 0, where
 * the mass a is 1 for a vertex and the length that Σu must have for the ballast.
 */
final class Constraints {
  /** The graph, with the ballast as a last, isolated vertex. */
  final Adjacency graph;

  final int k;

  /**
   * A positive weight for each vertex, about its weighted degree: its share of the dual's shift.
   */
  final double[] scale;

  /** The mean magnitude of an edge's weight. */
  final double meanWeight;

  /** The least inner product along an edge. */
  final double leastProduct;

  private final double ballastMass;

  Constraints(Adjacency original, int k) {
    int n = original.vertices();
    int[] start = Arrays.copyOf(original.start, n + 2);
    start[n + 1] = start[n];
    graph = new Adjacency(start, original.head, original.weight);
    this.k = k;
    leastProduct = -1.0 / (k - 1);
    int remainder = n % k;
    ballastMass = Math.sqrt((double) (remainder * (k - remainder)) / (k - 1));
    scale = new double[n + 1];
    double total = 0;
    for (int v = 0; v < n; v++) {
      for (int arc = start[v]; arc < start[v + 1]; arc++) {
        scale[v] += Math.abs(graph.weight[arc]);
      }
      total += scale[v];
    }
    meanWeight = total == 0 ? 1 : total / graph.arcs();
    double floor = total == 0 ? 1 : total / n / 8;
    for (int v = 0; v <= n; v++) {
      scale[v] += floor;
    }
    // No edge guides the ballast, so its multiplier errs most. It must not set the shift for all.
    scale[n] += total / 50;
  }

  /** The number of vectors, the ballast included. */
  int size() {
    return scale.length;
  }

  double mass(int vertex) {
    return vertex == size() - 1 ? ballastMass : 1;
  }
}
