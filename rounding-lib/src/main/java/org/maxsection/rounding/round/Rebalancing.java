package org.maxsection.rounding.round;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;

/**
 * Moves a uniformly random set of excess vertices out of each part that is too large. From an
 * ε-unbalanced partition a vertex moves with probability at most ε, so a cut edge is lost with
 * probability at most 2ε.
 */
public final class Rebalancing {
  private Rebalancing() {}

  /** Changes the partition so that its k sizes differ by at most one, with the fewest moves. */
  public static void apply(int[] parts, int k, SplittableRandom random) {
    int[] excess = sizes(parts, k);
    Integer[] largestFirst = new Integer[k];
    Arrays.setAll(largestFirst, part -> part);
    Arrays.sort(largestFirst, Comparator.comparingInt(part -> -excess[part]));
    for (int rank = 0; rank < k; rank++) {
      excess[largestFirst[rank]] -= parts.length / k + (rank < parts.length % k ? 1 : 0);
    }
    int target = 0;
    for (int v : permutation(parts.length, random)) {
      if (excess[parts[v]] > 0) {
        while (excess[target] >= 0) {
          target++;
        }
        excess[parts[v]]--;
        excess[target]++;
        parts[v] = target;
      }
    }
  }

  /** The number of vertices in each of k parts. */
  public static int[] sizes(int[] parts, int k) {
    int[] sizes = new int[k];
    for (int part : parts) {
      sizes[part]++;
    }
    return sizes;
  }

  /** The numbers below {@code count}, in uniformly random order. */
  static int[] permutation(int count, SplittableRandom random) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }
}
