package org.maxsection.rounding.graph;

/** A compensated sum that knows its own rounding error. */
public final class Sum {
  private double sum;
  private double correction;
  private double errorBound;

  /** Adds a term. */
  public void add(double term) {
    double next = sum + term;
    double lost = lostInAdding(sum, term, next);
    double nextCorrection = correction + lost;
    errorBound += Math.abs(lostInAdding(correction, lost, nextCorrection));
    sum = next;
    correction = nextCorrection;
  }

  /** The sum, to about the last bit. */
  public double value() {
    return sum + correction;
  }

  /** A number that is certainly not below the exact sum, and equals it if nothing was rounded. */
  public double upper() {
    double value = value();
    // The exact sum is value plus all that was lost. Doubling covers the rounding in errorBound.
    double missing = 2 * (Math.max(0, lostInAdding(sum, correction, value)) + errorBound);
    return missing == 0 ? value : Math.nextUp(value + missing);
  }

  /** Knuth's TwoSum: a + b - rounded, exactly. */
  private static double lostInAdding(double a, double b, double rounded) {
    double partOfB = rounded - a;
    return (a - (rounded - partOfB)) + (b - partOfB);
  }
}
