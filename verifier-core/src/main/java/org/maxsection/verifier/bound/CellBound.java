package org.maxsection.verifier.bound;

import org.maxsection.verifier.model.Claim;

/**
 * Closes cells of one claim. An instance serves one thread; its answers depend on the cell alone.
 */
public sealed interface CellBound permits LocalBound, PaperBound {
  /** Returns the method's bound. The solver can cost time, but cannot close a cell wrongly. */
  static CellBound of(Claim claim, Method method, MultiplierSource solver) {
    return method == Method.LOCAL ? new LocalBound(claim, solver) : new PaperBound(claim, solver);
  }

  /** Returns a closed outcome only if the cell certainly holds no critical configuration. */
  Outcome examine(Cell cell);

  /**
   * Returns where to split the cell that was just examined and stayed open. Any answer is sound.
   */
  int suggestSplit(Cell cell);
}
