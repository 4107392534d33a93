package org.maxsection.job.checkpoint;

import java.io.IOException;
import org.maxsection.job.checkpoint.Entry.Undecided;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.certificate.Piece;

/** Is shown a tree in preorder. The calls cover it without gap or overlap. */
@FunctionalInterface
public interface TreeVisitor {
  /** Shows nodes that are finished. */
  void settled(Piece piece) throws IOException;

  /** Shows the root of a subtree that has yet to be searched. */
  default void open(CellPath root) {}

  /** Shows a cell that the search could neither close nor split. */
  default void undecided(Undecided cell) {}
}
