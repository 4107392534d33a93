package org.maxsection.rounding;

/**
 * A number that no partition cuts more than, if its sizes differ by at most one.
 *
 * @param value the number
 * @param kind where it comes from, and so how far it can be trusted
 */
public record UpperBound(double value, Kind kind) {
  /** Where a bound comes from. */
  public enum Kind {
    /** The sum of the positive weights. Proved. */
    TOTAL_WEIGHT,
    /** The dual of the basic relaxation, confirmed by a Cholesky factorisation. Proved. */
    SDP_DUAL,
    /** The dual of the Lasserre relaxation. Proved. */
    LASSERRE_DUAL,
    /**
     * The dual of the basic relaxation with an eigenvalue from the Lanczos method, where the graph
     * is too large or time too short to factorise. Not proved: its safety margin would fail with
     * probability below 1e-6 in exact arithmetic.
     */
    SDP_DUAL_ESTIMATE
  }

  /** Returns whether the bound is proved, with all rounding errors accounted for. */
  public boolean isProved() {
    return kind != Kind.SDP_DUAL_ESTIMATE;
  }

  UpperBound min(UpperBound other) {
    return other.value < value ? other : this;
  }
}
