package org.maxsection.job.checkpoint;

import java.util.Arrays;
import java.util.Optional;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.certificate.Piece;

/** Steps from node to node of a tree, by their paths alone. */
final class Preorder {
  private Preorder() {}

  /** Returns the node that follows the piece; empty if the piece ends the tree. */
  static Optional<CellPath> after(Piece piece) {
    byte[] steps = Arrays.copyOf(piece.first().steps(), CellPath.MAX_DEPTH);
    int depth = piece.first().depth();
    for (byte node : piece.nodes()) {
      if (node != Piece.LEAF) {
        steps[depth++] = (byte) (2 * node);
        continue;
      }
      while (depth > 0 && steps[depth - 1] % 2 == 1) {
        depth--;
      }
      if (depth == 0) {
        return Optional.empty();
      }
      steps[depth - 1]++;
    }
    return Optional.of(CellPath.of(Arrays.copyOf(steps, depth)));
  }

  /** Returns the node that follows all of a subtree; empty if the subtree ends the tree. */
  static Optional<CellPath> afterSubtree(CellPath root) {
    return after(new Piece(root, new byte[] {Piece.LEAF}));
  }

  /** Returns the split at {@code ancestor}, which the path of any node below it records. */
  static Piece splitAbove(CellPath descendant, CellPath ancestor) {
    return new Piece(ancestor, new byte[] {(byte) (descendant.steps()[ancestor.depth()] / 2)});
  }
}
