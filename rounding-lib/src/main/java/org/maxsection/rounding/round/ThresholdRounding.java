package org.maxsection.rounding.round;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.special.Erf;
import org.maxsection.rounding.work.Deadline;

/**
 * Algorithm 1 of the paper, for any number of parts. The parts come in random order. Each takes the
 * vertices still left whose z passes a threshold along a fresh Gaussian, set so that every vertex
 * keeps its marginals.
 */
public final class ThresholdRounding {
  /** A partition is ε-unbalanced if every size is within this share of n/k. */
  static final double EPSILON = 0.05;

  /** Correlated vectors may never give an ε-unbalanced partition, and for n = 4 none exists. */
  private static final int MAX_DRAWS = 20;

  /** Where sqrt(x (1 - x)) is below η, the vector z is noise. */
  private static final double ETA = 1e-3;

  private static final int UNPLACED = -1;

  private final Embedding embedding;
  private final double shrink;

  /** Rounds with the marginals {@code shrink * x + (1 - shrink) / k}. */
  public ThresholdRounding(Embedding embedding, double shrink) {
    this.embedding = embedding;
    this.shrink = shrink;
  }

  /**
   * Draws until the partition is ε-unbalanced, and rebalances it. If none is, within the cap and
   * the time, the most even one is taken.
   */
  public int[] drawBalanced(SplittableRandom random, Deadline deadline) {
    int[] best = draw(random);
    double least = imbalance(best);
    for (int draws = 1; draws < MAX_DRAWS && least > EPSILON && !deadline.hasPassed(); draws++) {
      int[] next = draw(random);
      double imbalance = imbalance(next);
      if (imbalance < least) {
        best = next;
        least = imbalance;
      }
    }
    Rebalancing.apply(best, embedding.parts, random);
    return best;
  }

  /** The part of each vertex after one run of the algorithm. The sizes are n/k only on average. */
  public int[] draw(SplittableRandom random) {
    int[] order = Rebalancing.permutation(embedding.parts, random);
    int[] parts = new int[embedding.vertices];
    Arrays.fill(parts, UNPLACED);
    double[] massLeft = new double[parts.length];
    Arrays.fill(massLeft, 1);
    for (int step = 0; step < order.length - 1; step++) {
      take(order[step], parts, massLeft, random);
    }
    for (int v = 0; v < parts.length; v++) {
      parts[v] = parts[v] == UNPLACED ? order[order.length - 1] : parts[v];
    }
    return parts;
  }

  private void take(int part, int[] parts, double[] massLeft, SplittableRandom random) {
    double[] gaussian = new double[embedding.dimension];
    Arrays.setAll(gaussian, j -> quantile(Math.max(0x1p-53, random.nextDouble())));
    double lastShare = Double.NaN;
    double threshold = 0;
    for (int v = 0; v < parts.length; v++) {
      if (parts[v] != UNPLACED) {
        continue;
      }
      double x = embedding.marginal(v, part);
      double shrunk = shrink * x + (1 - shrink) / embedding.parts;
      double share = massLeft[v] <= shrunk ? 1 : shrunk / massLeft[v];
      massLeft[v] -= shrunk;
      if (x * (1 - x) < ETA * ETA) {
        // A fresh z, orthogonal to all others, for this vertex and this part alone.
        parts[v] = random.nextDouble() < share ? part : UNPLACED;
        continue;
      }
      if (share != lastShare) {
        lastShare = share;
        threshold = -quantile(share);
      }
      parts[v] = embedding.project(v, part, gaussian) >= threshold ? part : UNPLACED;
    }
  }

  /** Φ⁻¹, with the same bits on every machine. */
  private static double quantile(double probability) {
    return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
  }

  private double imbalance(int[] parts) {
    double even = (double) parts.length / embedding.parts;
    double worst = 0;
    for (int size : Rebalancing.sizes(parts, embedding.parts)) {
      worst = Math.max(worst, Math.abs(size / even - 1));
    }
    return worst;
  }
}
