package org.maxsection.verifier.lp;

import java.util.Locale;
import org.maxsection.verifier.bound.MultiplierSource;

/** The solvers that a search can ask for multipliers. */
public enum LpSolver {
  /** The small dual simplex, with ojAlgo for the programs on which it stalls. */
  SIMPLEX,
  /** ojAlgo for every program. */
  OJALGO;

  /** Returns a solver for one thread. */
  public MultiplierSource create() {
    return this == SIMPLEX ? new DualSimplex(new OjAlgoDual()) : new OjAlgoDual();
  }

  /** Returns the name that the command line uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
