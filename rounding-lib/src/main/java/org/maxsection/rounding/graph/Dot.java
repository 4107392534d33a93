package org.maxsection.rounding.graph;

/** Inner products. Swapping the two vectors changes no bit. */
public final class Dot {
  private Dot() {}

  /** Of two arrays of one length. */
  public static double of(double[] a, double[] b) {
    return of(a, 0, b, 0, a.length);
  }

  /** Of two runs of the given length. */
  public static double of(double[] a, int fromA, double[] b, int fromB, int length) {
    // Four sums, since the JIT may not reorder one and each addition would wait for the last.
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    int j = 0;
    for (; j < length - 3; j += 4) {
      sum0 += a[fromA + j] * b[fromB + j];
      sum1 += a[fromA + j + 1] * b[fromB + j + 1];
      sum2 += a[fromA + j + 2] * b[fromB + j + 2];
      sum3 += a[fromA + j + 3] * b[fromB + j + 3];
    }
    for (; j < length; j++) {
      sum0 += a[fromA + j] * b[fromB + j];
    }
    return (sum0 + sum1) + (sum2 + sum3);
  }
}
