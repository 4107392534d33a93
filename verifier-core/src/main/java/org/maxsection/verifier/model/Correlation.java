package org.maxsection.verifier.model;

import java.math.BigInteger;
import org.maxsection.verifier.arithmetic.Interval;

/**
 * A correlation t, held exactly as t&middot;|t|. That is rational whenever x, w and &alpha; are,
 * and it orders correlations as t does.
 */
record Correlation(Rational signedSquare) implements Comparable<Correlation> {
  private static final BigInteger ROOT_SCALE = BigInteger.TEN.pow(40);

  /** Bounds the error of {@link #root}. */
  static final Rational ROOT_ERROR = new Rational(BigInteger.ONE, ROOT_SCALE);

  static Correlation of(Rational t) {
    return new Correlation(t.times(absolute(t)));
  }

  /** Returns covariance / sqrt(variance), for a positive variance. */
  static Correlation of(Rational covariance, Rational variance) {
    return new Correlation(of(covariance).signedSquare.dividedBy(variance));
  }

  /** Returns the square root: exact if that is rational, and otherwise good to 40 digits. */
  static Rational root(Rational square) {
    BigInteger scale = square.denominator().multiply(ROOT_SCALE);
    return new Rational(square.numerator().multiply(scale).multiply(ROOT_SCALE).sqrt(), scale);
  }

  private static Rational absolute(Rational value) {
    return value.signum() < 0 ? value.negated() : value;
  }

  Rational square() {
    return absolute(signedSquare);
  }

  /** Returns t, as exactly as {@link #root} does. */
  Rational value() {
    return signedSquare.signum() < 0 ? root(square()).negated() : root(square());
  }

  /** Returns this correlation, or the nearer of -1 and 1 if it lies beyond them. */
  Correlation clamped() {
    return square().compareTo(Rational.ONE) > 0 ? of(Rational.of(signedSquare.signum(), 1)) : this;
  }

  Interval cosine() {
    Interval size = enclose(square()).sqrt();
    return signedSquare.signum() < 0 ? size.negated() : size;
  }

  Interval sine() {
    return enclose(Rational.ONE.minus(square())).sqrt();
  }

  static Interval enclose(Rational value) {
    return new Interval(value.roundedDown(), value.roundedUp());
  }

  @Override
  public int compareTo(Correlation other) {
    return signedSquare.compareTo(other.signedSquare);
  }
}
