package org.maxsection.rounding.trial;

/**
 * The best of some trials.
 *
 * @param trials how many ran
 * @param rounded the best partition before the polish
 * @param polished the best partition of all
 */
public record Best(int trials, Partition rounded, Partition polished) {
  /** The best of both, whichever way round and in whatever groups results are merged. */
  public Best merge(Best other) {
    return new Best(
        trials + other.trials, rounded.better(other.rounded), polished.better(other.polished));
  }

  /** A balanced partition that a trial found. */
  public static final class Partition {
    /** The trial's number. */
    public final int trial;

    /** The part of each vertex. */
    public final int[] parts;

    /** Its cut, in the trials' scaled weights. */
    public final double cut;

    /** Takes over the array. */
    public Partition(int trial, int[] parts, double cut) {
      this.trial = trial;
      this.parts = parts;
      this.cut = cut;
    }

    Partition better(Partition other) {
      return other.cut > cut || (other.cut == cut && other.trial < trial) ? other : this;
    }
  }
}
