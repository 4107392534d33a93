package org.maxsection.verifier.arithmetic;

/**
 * A closed interval, with every operation rounded outward. It is the plain, slow arithmetic for
 * tables and single points; cells use {@link AffineForm}.
 */
public record Interval(double low, double high) {
  /** Math.PI is the double nearest to pi, and lies below it. */
  public static final Interval PI = new Interval(Math.PI, Math.nextUp(Math.PI));

  public static Interval of(double point) {
    return new Interval(point, point);
  }

  /** Encloses the numbers within {@code radius} of {@code centre}. */
  public static Interval around(double centre, double radius) {
    return outward(centre - radius, centre + radius);
  }

  // A correctly rounded result lies next to the exact one.
  private static Interval outward(double low, double high) {
    return new Interval(Math.nextDown(low), Math.nextUp(high));
  }

  private static Interval hull(double a, double b, double c, double d) {
    return outward(
        Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
  }

  public Interval negated() {
    return new Interval(-high, -low);
  }

  public Interval plus(Interval other) {
    return outward(low + other.low, high + other.high);
  }

  public Interval minus(Interval other) {
    return plus(other.negated());
  }

  public Interval times(Interval other) {
    return hull(low * other.low, low * other.high, high * other.low, high * other.high);
  }

  /** Divides by a positive interval. Any other divisor gives NaN. */
  public Interval dividedBy(Interval other) {
    return other.low > 0
        ? hull(low / other.low, low / other.high, high / other.low, high / other.high)
        : of(Double.NaN);
  }

  /** Encloses the square roots of the nonnegative members. */
  public Interval sqrt() {
    return outward(Math.sqrt(Math.max(0, low)), Math.sqrt(high));
  }

  /** Returns a double near the middle. */
  public double middle() {
    return (low + high) / 2;
  }

  /** Returns an upper bound on the distance from {@code point} to any member. */
  public double farthestFrom(double point) {
    return Math.nextUp(Math.max(high - point, point - low));
  }
}
