package org.maxsection.verifier.search;

import org.maxsection.verifier.bound.Cell;
import org.maxsection.verifier.bound.CellBound;
import org.maxsection.verifier.bound.Method;
import org.maxsection.verifier.certificate.Piece;

/** Decides each node of the tree, from its cell alone. */
interface Brancher {
  static Brancher of(SearchPlan plan) {
    if (plan.statement().method() == Method.PAPER) {
      return new PaperBrancher(plan.statement());
    }
    CellBound bound = CellBound.of(plan.statement().claim(), Method.LOCAL, plan.lp().create());
    return cell -> bound.examine(cell).isClosed() ? Piece.LEAF : bound.suggestSplit(cell);
  }

  /** Returns the dimension to split, or {@link Piece#LEAF} if the cell is closed. */
  int decide(Cell cell);

  /** Returns whether a cell at this depth is bounded, rather than split unseen. */
  default boolean evaluatesAt(int depth) {
    return true;
  }
}
