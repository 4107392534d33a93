package org.maxsection.verifier;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Erf;

/**
 * f by a route that shares no formula and no code with the verifier: the chance that both ends are
 * taken is an integral over the angle, and f sums over all orders of the parts. It is 200 times as
 * accurate as the verifier's narrowest enclosure, which a test checks against mpmath's values.
 */
public final class Oracle {
  public static final double ACCURACY = 5e-13;

  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(20, 0, 1);

  private final double[] x;
  private final double[] w;
  private final double[] angles;
  private final Map<Integer, Double> bothTaken = new HashMap<>();

  private Oracle(double[] x, double[] w, double[] angles) {
    this.x = x;
    this.w = w;
    this.angles = angles;
  }

  /** Returns f, for angles in radians. */
  public static double cut(double[] x, double[] w, double[] angles, double shrink) {
    Oracle oracle = new Oracle(shrunk(x, shrink), shrunk(w, shrink), angles);
    return 1 - oracle.together((1 << x.length) - 1);
  }

  private static double[] shrunk(double[] marginals, double shrink) {
    double[] result = new double[marginals.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = shrink * marginals[i] + (1 - shrink) / result.length;
    }
    return result;
  }

  private double together(int open) {
    double leftX = total(x, open);
    double leftW = total(w, open);
    if (Integer.bitCount(open) == 1 || leftX == 0 || leftW == 0) {
      return 1;
    }
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      if ((open & (1 << i)) != 0) {
        double p = x[i] / leftX;
        double q = w[i] / leftW;
        double angle = angles[i];
        double both = bothTaken.computeIfAbsent(8 * open + i, key -> both(p, q, angle));
        sum += both + (1 - p - q + both) * together(open ^ (1 << i));
      }
    }
    return sum / Integer.bitCount(open);
  }

  private static double total(double[] marginals, int set) {
    double sum = 0;
    for (int i = 0; i < marginals.length; i++) {
      sum += (set & (1 << i)) == 0 ? 0 : marginals[i];
    }
    return sum;
  }

  private static double both(double p, double q, double angle) {
    if (Math.min(p, q) < 1e-16 || Math.max(p, q) > 1 - 2e-16) {
      return p * q;
    }
    if (angle > Math.PI / 2) {
      return p - both(p, 1 - q, Math.max(0, Math.PI - angle));
    }
    double h = quantile(p);
    double l = quantile(q);
    double integral = 0;
    // The density changes on the scale of the angle itself, so the panels halve towards 0.
    for (double high = Math.PI / 2; high > Math.max(angle, 1e-15); high /= 2) {
      double low = Math.max(angle, high / 2);
      double width = high - low;
      integral += width * RULE.integrate(v -> density(h, l, low + v * width));
    }
    return p * q + integral / (2 * Math.PI);
  }

  private static double density(double h, double l, double angle) {
    double half = Math.sin(angle / 2);
    double sine = Math.sin(angle);
    return Math.exp(-((h - l) * (h - l) + 4 * h * l * half * half) / (2 * sine * sine));
  }

  private static double quantile(double p) {
    return Math.sqrt(2) * Erf.erfInv(2 * p - 1);
  }
}
