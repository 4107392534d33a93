package org.maxsection.rounding.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.maxsection.rounding.InvalidInputException;
import org.maxsection.rounding.graph.Dot;
import org.maxsection.rounding.graph.Edges;
import org.maxsection.rounding.round.Embedding;

/**
 * Vectors y for each vertex and part, as a file gave them, and the constraints of the paper's SDP.
 * In a feasible solution each vertex's vectors are orthogonal and add up to the same unit vector
 * y∅, which therefore need not be given.
 */
public final class GivenVectors {
  /** Solvers stop short of the constraints, and files round the coordinates. */
  private static final double TOLERANCE = 1e-3;

  private final Source source;
  private final List<String> labels;
  private final int k;
  private final double[][] vectors;
  private final long[] lines;

  GivenVectors(Source source, List<String> labels, int k, double[][] vectors, long[] lines) {
    this.source = source;
    this.labels = labels;
    this.k = k;
    this.vectors = vectors;
    this.lines = lines;
  }

  /** Refuses vectors that are not feasible for the graph, and returns the SDP's objective. */
  public double checkedObjective(Edges edges) {
    double[] truth = sumAt(0);
    double length = Math.sqrt(Dot.of(truth, truth));
    require(Math.abs(length - 1), 0, "the vectors of a vertex must add up to a unit vector");
    for (int v = 0; v < labels.size(); v++) {
      checkVertex(v, truth);
    }
    checkBalance();
    double objective = 0;
    for (int edge = 0; edge < edges.count(); edge++) {
      objective += edges.weight(edge) * separation(edges.from(edge), edges.to(edge));
    }
    return objective;
  }

  /** The marginals and the directions z. */
  public Embedding embedding() {
    double[] truth = sumAt(0);
    int dimension = truth.length;
    double[] marginals = new double[vectors.length];
    double[] deviations = new double[vectors.length * dimension];
    for (int v = 0; v < labels.size(); v++) {
      double total = 0;
      for (int row = v * k; row < (v + 1) * k; row++) {
        total += product(row, row);
      }
      for (int row = v * k; row < (v + 1) * k; row++) {
        marginals[row] = product(row, row) / total;
        double along = Dot.of(vectors[row], truth) / Dot.of(truth, truth);
        for (int j = 0; j < dimension; j++) {
          deviations[row * dimension + j] = vectors[row][j] - along * truth[j];
        }
      }
    }
    return Embedding.general(labels.size(), k, dimension, marginals, deviations);
  }

  private void checkVertex(int v, double[] truth) {
    double[] difference = sumAt(v);
    Arrays.setAll(difference, j -> difference[j] - truth[j]);
    // Solvers meet constraints on inner products, so the distance itself errs by their root.
    require(Dot.of(difference, difference), v * k, "every vertex's vectors must have the same sum");
    double total = 0;
    for (int row = v * k; row < (v + 1) * k; row++) {
      total += product(row, row);
      for (int other = v * k; other < row; other++) {
        require(Math.abs(product(row, other)), row, "the vectors of a vertex must be orthogonal");
      }
    }
    require(Math.abs(total - 1), v * k, "the squared lengths at a vertex must add up to 1");
  }

  private void checkBalance() {
    int n = labels.size();
    for (int part = 0; part < k; part++) {
      double size = 0;
      for (int v = 0; v < n; v++) {
        size += product(v * k + part, v * k + part);
      }
      int smallest = n / k;
      int largest = (n + k - 1) / k;
      if (Math.max(smallest - size, size - largest) > TOLERANCE * n / k) {
        throw new InvalidInputException(
            String.format(
                Locale.ROOT,
                "%s: infeasible: part %d expects %.4f of the %d vertices, which is not balanced",
                source.name(),
                part,
                size,
                n));
      }
    }
  }

  /** The probability that the two ends differ. The guarantee needs their joint table to be ≥ 0. */
  private double separation(int u, int v) {
    double same = 0;
    for (int i = 0; i < k; i++) {
      for (int j = 0; j < k; j++) {
        double joint = product(u * k + i, v * k + j);
        if (joint < 0) {
          require(
              -joint,
              u * k + i,
              "its product with the neighbour's vector on line "
                  + lines[v * k + j]
                  + " must not be negative");
        }
        same += i == j ? joint : 0;
      }
    }
    return 1 - same;
  }

  private void require(double violation, int row, String constraint) {
    if (!(violation <= TOLERANCE)) {
      throw source.error(
          lines[row],
          String.format(
              Locale.ROOT,
              "infeasible by %.2g at vertex %s: %s",
              violation,
              Source.quoted(labels.get(row / k)),
              constraint));
    }
  }

  private double product(int row, int other) {
    return Dot.of(vectors[row], vectors[other]);
  }

  private double[] sumAt(int vertex) {
    double[] sum = new double[vectors[0].length];
    for (int row = vertex * k; row < (vertex + 1) * k; row++) {
      for (int j = 0; j < sum.length; j++) {
        sum[j] += vectors[row][j];
      }
    }
    return sum;
  }
}
