package org.maxsection.verifier.arithmetic;

/**
 * Sine and cosine of the angle pi&middot;u, for u from 0 to 1. Angles are kept as such fractions of
 * a half turn because then both ends, t = 1 and t = -1, are exact.
 */
public final class Turn {
  /** Bounds the relative error of {@link #sin} and {@link #cos}: 32u. */
  public static final double ERROR = 0x1p-48;

  /** (-1)^n / (2n + 1)!, each correctly rounded: the factorials up to 21! are exact doubles. */
  private static final double[] TAYLOR = new double[11];

  static {
    double factorial = 1;
    for (int n = 0; n < TAYLOR.length; n++) {
      TAYLOR[n] = 1 / factorial;
      factorial *= -(2.0 * n + 2) * (2.0 * n + 3);
    }
  }

  private Turn() {}

  public static double sin(double u) {
    // 1 - u is exact where it is the smaller.
    return sinOfAtMostHalf(u < 0.5 ? u : 1 - u);
  }

  public static double cos(double u) {
    // 1/2 - u is exact for u >= 1/4, and otherwise has a relative error of at most u.
    return sinOfAtMostHalf(0.5 - u);
  }

  private static double sinOfAtMostHalf(double u) {
    double angle = Math.PI * u;
    double square = angle * angle;
    double sum = TAYLOR[TAYLOR.length - 1];
    for (int n = TAYLOR.length - 2; n >= 0; n--) {
      sum = Math.fma(sum, square, TAYLOR[n]);
    }
    return sum * angle;
  }
}
