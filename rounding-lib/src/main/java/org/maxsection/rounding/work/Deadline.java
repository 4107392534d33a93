package org.maxsection.rounding.work;

/** A moment by which work must end, or none. Without one, nothing may depend on the clock. */
public final class Deadline {
  /** No limit. */
  public static final Deadline NONE = in(Double.POSITIVE_INFINITY);

  private final long start = System.nanoTime();
  private final double seconds;

  private Deadline(double seconds) {
    this.seconds = seconds;
  }

  /** The moment so many seconds from now. Infinity means no limit. */
  public static Deadline in(double seconds) {
    return new Deadline(seconds);
  }

  /** The moment when the given share of the time that is left will be gone. */
  public Deadline share(double share) {
    return in(secondsLeft() * share);
  }

  /** Whether there is a limit at all. */
  public boolean exists() {
    return Double.isFinite(seconds);
  }

  /** The time left: never negative, and infinite without a limit. */
  public double secondsLeft() {
    return Math.max(0, seconds - (System.nanoTime() - start) / 1e9);
  }

  /** Whether the time is up. */
  public boolean hasPassed() {
    return secondsLeft() == 0;
  }
}
