package org.maxsection.verifier.bound;

/** Suggests multipliers for a linear program. Nothing that it says is believed unverified. */
@FunctionalInterface
public interface MultiplierSource {
  /** What the multipliers are meant to show. */
  enum Advice {
    /** That the objective is nonnegative where the rows hold, or failing that, its best bound. */
    BOUND,
    /** That the rows cannot all hold. */
    EMPTY
  }

  /** Writes one multiplier for each row of the program. */
  Advice suggest(LinearProgram program, double[] multipliers);
}
