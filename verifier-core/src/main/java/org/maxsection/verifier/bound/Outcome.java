package org.maxsection.verifier.bound;

/** Why a cell is closed, or that it is not. */
public enum Outcome {
  /** Its ranges miss the simplex, the sorted order or the range of t. */
  OUT_OF_RANGE,
  /** One constraint, or a verified combination of them, fails on all of it. */
  INFEASIBLE,
  /** The bound on f - rho g is nonnegative on all of it. */
  PLAIN_BOUND,
  /** The bound is nonnegative where the constraints hold, by verified multipliers. */
  LP_BOUND,
  /** Nothing was shown. */
  OPEN;

  public boolean isClosed() {
    return this != OPEN;
  }
}
