package org.maxsection.verifier.search;

import org.maxsection.verifier.model.Claim;
import org.maxsection.verifier.model.Region;

/**
 * Maps every point of space to a configuration of a claim's region, in plain doubles. Coordinates
 * are clamped and the result is pushed into the polytope, so its faces, where the worst cases lie,
 * take up whole orthants and a plain local search finds them.
 */
final class Trial {
  /** Any configuration that could not be made feasible scores above this. */
  static final double INFEASIBLE = 2;

  /** A shortfall up to this is put down to rounding. */
  private static final double ROUNDING = 1e-15;

  final double[] x;
  final double[] w;
  final double[] t;
  final double[] alpha;

  private final int parts;
  private final double rho;
  private final double delta;
  private final FloatingCut cut;
  private final double[] low;
  private final double[] high;
  private final double[] leastAlpha;
  private final double[] mostAlpha;

  Trial(Claim claim) {
    parts = claim.parts();
    rho = claim.rho().doubleValue();
    delta = claim.delta().doubleValue();
    cut = new FloatingCut(parts, claim.shrink().doubleValue());
    low = new double[claim.dimensions()];
    high = new double[claim.dimensions()];
    for (int j = 0; j < low.length; j++) {
      Region.Limit range = claim.range(j);
      low[j] = range.low().doubleValue();
      high[j] = range.high().doubleValue();
    }
    x = new double[parts];
    w = new double[parts];
    t = new double[parts];
    alpha = new double[parts];
    leastAlpha = new double[parts];
    mostAlpha = new double[parts];
  }

  /**
   * Returns the coordinate that stands for this value of x, w or t. The region is the unit cube.
   */
  double coordinate(int dimension, double value) {
    double width = high[dimension] - low[dimension];
    return width > 0 ? (value - low[dimension]) / width : 0;
  }

  /** Moves to a point, and returns a score that is negative at a counterexample. */
  double score(double[] point) {
    place(x, point, 0);
    place(w, point, parts - 1);
    double shortfall = 0;
    for (int i = 0; i < parts; i++) {
      shortfall += correlate(i, point);
    }
    shortfall += closePolygon();
    if (shortfall > ROUNDING) {
      // A thin region is reached only by digits, so each of them counts alike.
      return INFEASIBLE + StrictMath.log(shortfall / ROUNDING);
    }
    double g = 1;
    for (int i = 0; i < parts; i++) {
      g -= alpha[i];
      t[i] = deviations(i) > 0 ? FloatingCut.correlation(x[i], w[i], alpha[i]) : t[i];
    }
    // Beyond this ratio the scale no longer matters, and g may be 0.
    double ratio = Math.min(INFEASIBLE, cut.inRandomOrder(x, w, t) / Math.max(g, 1e-12));
    return Math.max(ratio - rho, 1 - g / delta);
  }

  private double value(int dimension, double[] point) {
    return low[dimension] + clamp(point[dimension], 0, 1) * (high[dimension] - low[dimension]);
  }

  private void place(double[] end, double[] point, int first) {
    double floor = 0;
    double sum = 0;
    for (int i = 0; i < parts - 1; i++) {
      end[i] = value(first + i, point);
      floor += low[first + i];
      sum += end[i];
    }
    for (int i = 0; sum > 1 && sum > floor && i < parts - 1; i++) {
      end[i] = low[first + i] + (end[i] - low[first + i]) * Math.max(0, 1 - floor) / (sum - floor);
    }
    end[parts - 1] = Math.max(0, 1 - sum);
  }

  /** Sets t and alpha within their ranges, and returns by how much those miss the region. */
  private double correlate(int i, double[] point) {
    int dimension = 2 * (parts - 1) + i;
    double least = Math.max(low[dimension], -largestCorrelation(x[i], 1 - w[i]));
    double most = Math.min(high[dimension], largestCorrelation(x[i], w[i]));
    t[i] = clamp(value(dimension, point), least, most);
    alpha[i] = x[i] * w[i] + t[i] * deviations(i);
    leastAlpha[i] = x[i] * w[i] + least * deviations(i);
    mostAlpha[i] = x[i] * w[i] + most * deviations(i);
    // Multiplied out, the range of t tells the search which way to go even at integral marginals.
    double other = most < 0 ? 1 - w[i] : w[i];
    return Math.max(0, least - most) * Math.sqrt(Math.max(x[i] * (1 - other), other * (1 - x[i])));
  }

  private static double largestCorrelation(double x, double w) {
    double a = x * (1 - w);
    double b = w * (1 - x);
    return a == b ? 1 : Math.sqrt(Math.min(a, b) / Math.max(a, b));
  }

  private double deviations(int i) {
    return Math.sqrt(x[i] * (1 - x[i]) * w[i] * (1 - w[i]));
  }

  /**
   * The last rows say that no side x + w - 2 alpha exceeds the sum of the others. Shortens the
   * longest and then lengthens the rest, and returns what is still missing.
   */
  private double closePolygon() {
    int longest = 0;
    double perimeter = 0;
    for (int i = 0; i < parts; i++) {
      perimeter += side(i);
      longest = side(i) > side(longest) ? i : longest;
    }
    double missing = side(longest) - perimeter / 2;
    for (int n = 0; n < parts && missing > 0; n++) {
      int i = (longest + n) % parts;
      double room = n == 0 ? mostAlpha[i] - alpha[i] : alpha[i] - leastAlpha[i];
      double moved = clamp(room, 0, missing);
      alpha[i] += n == 0 ? moved : -moved;
      missing -= moved;
    }
    return Math.max(0, missing);
  }

  private double side(int i) {
    return x[i] + w[i] - 2 * alpha[i];
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
