package org.maxsection.verifier.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/**
 * An exact fraction, kept in lowest terms with a positive denominator.
 *
 * @param numerator any integer
 * @param denominator any integer but 0
 */
public record Rational(BigInteger numerator, BigInteger denominator)
    implements Comparable<Rational> {
  /** The number 0. */
  public static final Rational ZERO = of(0, 1);

  /** The number 1. */
  public static final Rational ONE = of(1, 1);

  private static final int MAX_LENGTH = 1000;
  private static final String DECIMAL = "(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,3})?";
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?" + DECIMAL + "(?:/" + DECIMAL + ")?");

  /** Reduces the fraction. */
  public Rational {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger common = numerator.gcd(denominator);
    common = denominator.signum() < 0 ? common.negate() : common;
    numerator = numerator.divide(common);
    denominator = denominator.divide(common);
  }

  /** Returns numerator / denominator. */
  public static Rational of(long numerator, long denominator) {
    return new Rational(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** Returns the exact value of a decimal. */
  public static Rational of(BigDecimal decimal) {
    BigDecimal scaled = decimal.setScale(Math.max(0, decimal.scale()));
    return new Rational(scaled.unscaledValue(), BigInteger.TEN.pow(scaled.scale()));
  }

  /**
   * Reads a decimal or a fraction, such as {@code 0.8}, {@code 1e-4} or {@code 1/3}.
   *
   * @throws InvalidInputException if the text is neither, or takes over 1000 characters written out
   */
  public static Rational parse(String text) {
    String number = text.strip();
    if (number.length() > MAX_LENGTH) {
      throw tooLong();
    }
    if (!NUMBER.matcher(number).matches()) {
      throw new InvalidInputException(
          "'" + number + "' is not a number: write a decimal like 0.8 or a fraction like 1/3");
    }
    String[] sides = number.split("/", 2);
    Rational divisor = sides.length == 2 ? of(new BigDecimal(sides[1])) : ONE;
    if (divisor.signum() == 0) {
      throw new InvalidInputException("'" + number + "' divides by zero");
    }
    Rational value = of(new BigDecimal(sides[0])).dividedBy(divisor);
    // Whatever is read can be written, and read again.
    if (value.toString().length() > MAX_LENGTH) {
      throw tooLong();
    }
    return value;
  }

  private static InvalidInputException tooLong() {
    return new InvalidInputException("a number has more than " + MAX_LENGTH + " digits");
  }

  /** Returns this + other. */
  public Rational plus(Rational other) {
    return new Rational(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  /** Returns this - other. */
  public Rational minus(Rational other) {
    return plus(other.negated());
  }

  /** Returns -this. */
  public Rational negated() {
    return new Rational(numerator.negate(), denominator);
  }

  /** Returns this * other. */
  public Rational times(Rational other) {
    return new Rational(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  /** Returns this / other, where other is not 0. */
  public Rational dividedBy(Rational other) {
    return new Rational(
        numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  /** Returns -1, 0 or 1. */
  public int signum() {
    return numerator.signum();
  }

  /** Returns a decimal with the given number of places after the point. */
  public BigDecimal toDecimal(int places, RoundingMode rounding) {
    return new BigDecimal(numerator).divide(new BigDecimal(denominator), places, rounding);
  }

  /** Returns a double next to this number. */
  public double doubleValue() {
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
        .doubleValue();
  }

  /** Returns a double that is certainly at most this number, and equal to it if it can be. */
  public double roundedDown() {
    double guess = doubleValue();
    while (of(new BigDecimal(guess)).compareTo(this) > 0) {
      guess = Math.nextDown(guess);
    }
    return guess;
  }

  /** Returns a double that is certainly at least this number, and equal to it if it can be. */
  public double roundedUp() {
    return 0.0 - negated().roundedDown();
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  /** Returns the exact value: a decimal if it has a finite one, and otherwise a fraction. */
  @Override
  public String toString() {
    // The decimal is finite just if the denominator divides a power of 10.
    return BigInteger.TEN.pow(denominator.bitLength()).mod(denominator).signum() == 0
        ? new BigDecimal(numerator).divide(new BigDecimal(denominator)).toPlainString()
        : numerator + "/" + denominator;
  }
}
