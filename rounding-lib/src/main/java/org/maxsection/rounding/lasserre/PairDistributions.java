package org.maxsection.rounding.lasserre;

import org.maxsection.rounding.round.Embedding;
import org.ojalgo.matrix.store.R064Store;

/** The joint distribution of the parts of each two vertices: a solution at level 1. */
final class PairDistributions {
  private final int n;
  private final int k;
  private final double[] table;

  private interface Joint {
    double probability(int u, int v, int i, int j);
  }

  private PairDistributions(int n, int k, Joint joint) {
    this.n = n;
    this.k = k;
    table = new double[n * n * k * k];
    for (int entry = 0; entry < table.length; entry++) {
      int pair = entry / (k * k);
      // The solver stops a little outside the cone.
      table[entry] = Math.max(0, joint.probability(pair / n, pair % n, entry / k % k, entry % k));
    }
  }

  static PairDistributions of(Moments moments, double[] y) {
    return new PairDistributions(
        moments.vertices,
        moments.k,
        (u, v, i, j) -> moments.probability(new int[] {u, v}, new int[] {i, j}).at(y));
  }

  /**
   * Given that the pivot lies in part 0, which has probability 1/k. By symmetry every part gives
   * the same solution up to names, so conditioning loses none of the objective.
   */
  static PairDistributions given(int pivot, Moments moments, double[] y) {
    return new PairDistributions(
        moments.vertices,
        moments.k,
        (u, v, i, j) ->
            moments.k * moments.probability(new int[] {pivot, u, v}, new int[] {0, i, j}).at(y));
  }

  double joint(int u, int v, int i, int j) {
    return table[((u * n + v) * k + i) * k + j];
  }

  /** In bits, averaged over the pairs of different vertices. */
  double meanMutualInformation() {
    double sum = 0;
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        sum += mutualInformation(u, v);
      }
    }
    return sum / StrictMath.log(2) / (n * (n - 1) / 2.0);
  }

  private double mutualInformation(int u, int v) {
    double[] first = new double[k];
    double[] second = new double[k];
    double total = 0;
    for (int entry = 0; entry < k * k; entry++) {
      double p = joint(u, v, entry / k, entry % k);
      first[entry / k] += p;
      second[entry % k] += p;
      total += p;
    }
    double sum = 0;
    for (int entry = 0; entry < k * k; entry++) {
      double p = joint(u, v, entry / k, entry % k);
      sum += p > 1e-12 ? p * StrictMath.log(p * total / first[entry / k] / second[entry % k]) : 0;
    }
    return Math.max(0, sum / total);
  }

  /** Vectors whose inner products within each part are the covariances of its indicators. */
  Embedding embedding() {
    double[] marginals = new double[n * k];
    for (int v = 0; v < n; v++) {
      double total = 0;
      for (int i = 0; i < k; i++) {
        total += joint(v, v, i, i);
      }
      for (int i = 0; i < k; i++) {
        marginals[v * k + i] = joint(v, v, i, i) / total;
      }
    }
    double[] deviations = new double[n * k * n];
    for (int i = 0; i < k; i++) {
      R064Store covariance = R064Store.FACTORY.make(n, n);
      for (int u = 0; u < n; u++) {
        for (int v = 0; v < n; v++) {
          covariance.set(u, v, joint(u, v, i, i) - marginals[u * k + i] * marginals[v * k + i]);
        }
      }
      R064Store factor = Symmetric.factor(covariance, value -> value);
      for (int v = 0; v < n; v++) {
        for (int j = 0; j < factor.getColDim(); j++) {
          deviations[(v * k + i) * n + j] = factor.doubleValue(v, j);
        }
      }
    }
    return Embedding.general(n, k, n, marginals, deviations);
  }
}
