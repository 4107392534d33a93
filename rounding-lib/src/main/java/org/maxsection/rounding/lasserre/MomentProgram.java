package org.maxsection.rounding.lasserre;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.maxsection.rounding.graph.Adjacency;

/**
 * Level 2 as a conic program: minimise the uncut weight over moments y, subject to A y lying in a
 * cone. A y has one group of entries for each block of the moment matrix, and a last group for the
 * probabilities of all placings of three vertices, which must not be negative. Those are the
 * probabilities of two vertices after conditioning on a third.
 */
final class MomentProgram {
  /**
   * No sum in {@link #lowerBound} has a million terms, so its relative error is below 2⁻³³. The
   * cosines, within 2⁻⁴⁸ of their values, and the coefficients made of them add far less.
   */
  private static final double RELATIVE_SLACK = 0x1p-31;

  final Moments moments;

  /** The uncut weight, as a form over the moments. */
  final double[] cost;

  private final List<MomentBlock> blocks = new ArrayList<>();
  private final List<LinearForm> triples = new ArrayList<>();

  /** Gives the triples' rows about the size of the blocks' entries. */
  private final double tripleScale;

  private final double costMagnitude;

  MomentProgram(Adjacency graph, int k) {
    int n = graph.vertices();
    moments = new Moments(n, k);
    tripleScale = k * k * k;
    // The block of charge -c equals that of c.
    for (int charge = 0; charge <= k / 2; charge++) {
      blocks.add(new MomentBlock(moments, charge));
    }
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        for (int w = 0; w < v; w++) {
          addTriple(new int[] {u, v, w});
        }
      }
    }
    cost = new double[moments.count()];
    double magnitude = 0;
    for (int v = 0; v < n; v++) {
      for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
        LinearForm bothFirst = moments.probability(new int[] {v, graph.head[arc]}, new int[2]);
        bothFirst.addTo(cost, graph.weight[arc] * k / 2);
        magnitude += Math.abs(graph.weight[arc]);
      }
    }
    costMagnitude = magnitude;
  }

  private void addTriple(int[] vertices) {
    int k = moments.k;
    for (int second = 0; second < k; second++) {
      for (int third = 0; third < k; third++) {
        boolean mirrorsAnother = (k - second) % k * k + (k - third) % k < second * k + third;
        if (!mirrorsAnother) {
          triples.add(moments.probability(vertices, new int[] {0, second, third}));
        }
      }
    }
  }

  /** A y. */
  double[][] apply(double[] y) {
    double[][] image = new double[blocks.size() + 1][];
    for (int b = 0; b < blocks.size(); b++) {
      int[] entries = blocks.get(b).entries;
      image[b] = new double[entries.length];
      for (int entry = 0; entry < entries.length; entry++) {
        image[b][entry] = y[entries[entry]];
      }
    }
    image[blocks.size()] = triples.stream().mapToDouble(row -> tripleScale * row.at(y)).toArray();
    return image;
  }

  /** Aᵀ s. */
  double[] applyTransposed(double[][] s) {
    double[] form = new double[cost.length];
    for (int b = 0; b < blocks.size(); b++) {
      int[] entries = blocks.get(b).entries;
      for (int entry = 0; entry < entries.length; entry++) {
        form[entries[entry]] += s[b][entry];
      }
    }
    for (int row = 0; row < triples.size(); row++) {
      triples.get(row).addTo(form, tripleScale * s[blocks.size()][row]);
    }
    return form;
  }

  /** The nearest point to a group's entries in that group's cone. */
  double[] project(int group, double[] entries) {
    return group < blocks.size()
        ? blocks.get(group).project(entries)
        : Arrays.stream(entries).map(entry -> Math.max(0, entry)).toArray();
  }

  /**
   * A number that the uncut weight of every balanced partition reaches, from any multipliers. We
   * subtract from the cost forms that are nonnegative there, and bound what is left by |y| ≤ 1.
   */
  double lowerBound(double[][] multipliers) {
    double[] rest = cost.clone();
    double magnitude = costMagnitude;
    for (int b = 0; b < blocks.size(); b++) {
      magnitude += blocks.get(b).subtractCertificate(multipliers[b], rest);
    }
    for (int row = 0; row < triples.size(); row++) {
      double multiplier = tripleScale * Math.max(0, multipliers[blocks.size()][row]);
      triples.get(row).addTo(rest, -multiplier);
      magnitude += multiplier;
    }
    double bound = rest[0];
    for (int moment = 1; moment < rest.length; moment++) {
      bound -= Math.abs(rest[moment]);
    }
    return bound - RELATIVE_SLACK * magnitude - 1e-200;
  }
}
