package org.maxsection.rounding;

import java.util.Random;
import org.maxsection.rounding.graph.Edges;

/** Graphs for tests, and their optimum by brute force. */
public final class SmallGraphs {
  private SmallGraphs() {}

  /** A builder that has the vertices "0" to "n - 1". */
  public static Graph.Builder vertices(int n) {
    Graph.Builder builder = Graph.builder();
    for (int v = 0; v < n; v++) {
      builder.addVertex("" + v);
    }
    return builder;
  }

  /** Random density, with weights that are 1, whole, signed, or spread over many magnitudes. */
  public static Graph random(int n, Random random) {
    double density = 0.2 + 0.8 * random.nextDouble();
    int kind = random.nextInt(4);
    Graph.Builder builder = vertices(n);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        double[] weights = {
          1, 1 + random.nextInt(9), random.nextGaussian(), Math.exp(4 * random.nextGaussian())
        };
        if (random.nextDouble() < density) {
          builder.addEdge("" + u, "" + v, weights[kind]);
        }
      }
    }
    return builder.build();
  }

  /** About so many random edges of weight 1. */
  public static Graph sparse(int n, int edges, long seed) {
    Random random = new Random(seed);
    Graph.Builder builder = vertices(n);
    for (int edge = 0; edge < edges; edge++) {
      builder.addEdge("" + random.nextInt(n), "" + random.nextInt(n));
    }
    return builder.build();
  }

  /** A graph's edges, for tests of the internal packages. */
  public static Edges edges(Graph graph) {
    return graph.edges();
  }

  /** The best cut over all partitions whose sizes differ by at most one. */
  public static double optimum(Graph graph, int k) {
    int n = graph.vertexCount();
    int[] room = new int[k];
    for (int part = 0; part < k; part++) {
      room[part] = n / k + (part < n % k ? 1 : 0);
    }
    return best(graph, new int[n], 0, room);
  }

  private static double best(Graph graph, int[] parts, int next, int[] room) {
    if (next == parts.length) {
      return graph.cut(parts);
    }
    double best = Double.NEGATIVE_INFINITY;
    for (int part = 0; part < room.length; part++) {
      if (room[part] > 0) {
        parts[next] = part;
        room[part]--;
        best = Math.max(best, best(graph, parts, next + 1, room));
        room[part]++;
      }
    }
    return best;
  }
}
