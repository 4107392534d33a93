package org.maxsection.rounding.polish;

import java.util.SplittableRandom;

/**
 * Sweeps of single moves at a temperature.
 *
 * <p>Swaps would keep the sizes exact, but two moves must then be good at once. Here sizes float
 * under an augmented Lagrangian, a price for each part and a quadratic penalty, and {@link #settle}
 * makes them exact at the end.
 */
final class Annealer {
  /** A sweep reads its random numbers from tables, starting at one of so many places. */
  private static final int OFFSETS = 1 << 14;

  /** The share of the penalty's force that goes over to the prices in each sweep. */
  private static final double PRICE_GAIN = 0.02;

  private static final int QUENCH_SWEEPS = 3;

  private final int vertices;
  private final int k;
  private final Scales scales;
  private final SplittableRandom random;
  private final Budget budget;
  private final float[] exponentials;
  private final byte[] firstShifts;
  private final byte[] secondShifts;
  private final double[] toll;
  private double firmness;

  Annealer(int vertices, int k, Scales scales, SplittableRandom random, Budget budget) {
    this.vertices = vertices;
    this.k = k;
    this.scales = scales;
    this.random = random;
    this.budget = budget;
    toll = new double[k];
    exponentials = new float[vertices + OFFSETS];
    firstShifts = new byte[exponentials.length];
    secondShifts = new byte[exponentials.length];
    for (int i = 0; i < exponentials.length; i++) {
      exponentials[i] = (float) -StrictMath.log(1 - random.nextDouble());
      int first = random.nextInt(k - 1);
      int second = k == 2 ? first : (first + 1 + random.nextInt(k - 2)) % (k - 1);
      firstShifts[i] = (byte) (first + 1);
      secondShifts[i] = (byte) (second + 1);
    }
    setFirmness(1);
  }

  /**
   * Scales the penalty on sizes. A soft one mixes faster; a firm one finds what no price favours.
   */
  void setFirmness(double factor) {
    firmness = factor * Math.max(0.02, 10.0 / vertices);
  }

  /** Offers each vertex a move, and then adjusts the prices. */
  void sweep(Walker walker, double temperature) {
    double stiffness = firmness * temperature + scales.leastStiffness();
    offerMoves(walker, temperature, stiffness);
    for (int part = 0; part < k; part++) {
      walker.price[part] += PRICE_GAIN * stiffness * excess(walker, part);
    }
  }

  /** Cools from the lowest temperature of the schedule to next to none. */
  void quench(Walker walker) {
    for (int step = 1; step <= QUENCH_SWEEPS; step++) {
      sweep(walker, scales.cold() / (1 << step));
    }
  }

  /** Raises the penalty until the sizes are exact. So the cheapest moves are made first. */
  void settle(Walker walker) {
    double temperature = scales.cold() / 16;
    double stiffness = firmness * scales.cold();
    for (double growth = 1.3; !walker.isBalanced(); growth *= 1.02) {
      offerMoves(walker, temperature, stiffness);
      // Weights are scaled below 2, so at this cap balance outweighs all edges of a vertex.
      stiffness = Math.min(stiffness * growth, 1e12);
    }
  }

  /** The Metropolis rule, applied to the better of two other parts. */
  private void offerMoves(Walker walker, double temperature, double stiffness) {
    for (int part = 0; part < k; part++) {
      toll[part] = walker.price[part] + stiffness * excess(walker, part);
    }
    int noise = random.nextInt(OFFSETS);
    int shifts = random.nextInt(OFFSETS);
    double[] links = walker.links;
    for (int v = 0; v < vertices; v++) {
      int from = walker.part[v];
      int first = shifted(from, firstShifts[shifts + v]);
      int second = shifted(from, secondShifts[shifts + v]);
      double allowed =
          links[v * k + from] + toll[from] - stiffness + temperature * exponentials[noise + v];
      double firstCost = links[v * k + first] + toll[first];
      double secondCost = links[v * k + second] + toll[second];
      // Which of the two is lower is a coin toss, so a mask chooses in place of a branch.
      int secondIsLower = (int) (Double.doubleToRawLongBits(secondCost - firstCost) >> 63);
      int to = first ^ ((first ^ second) & secondIsLower);
      if (links[v * k + to] + toll[to] < allowed) {
        walker.move(v, to);
        toll[from] -= stiffness;
        toll[to] += stiffness;
      }
    }
    budget.spendSweep();
  }

  /** (part + shift) mod k, without a division or a branch. */
  private int shifted(int part, byte shift) {
    int wrapped = part + Byte.toUnsignedInt(shift) - k;
    return wrapped + ((wrapped >> 31) & k);
  }

  private double excess(Walker walker, int part) {
    return walker.size[part] - (double) vertices / k;
  }
}
