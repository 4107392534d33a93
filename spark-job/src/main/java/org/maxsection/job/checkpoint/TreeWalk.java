package org.maxsection.job.checkpoint;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.maxsection.job.checkpoint.Entry.Settled;
import org.maxsection.job.checkpoint.Entry.Undecided;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.certificate.Piece;

/**
 * Fits sorted entries together into one tree, and finds the gaps between them.
 *
 * <p>All it keeps is the next node that nothing has covered yet. An entry that starts before that
 * node overlaps an earlier one, and is left out.
 */
final class TreeWalk {
  private final TreeVisitor visitor;
  private Optional<CellPath> next = Optional.of(CellPath.ROOT);
  private @Nullable Undecided lastUndecided;

  TreeWalk(TreeVisitor visitor) {
    this.visitor = visitor;
  }

  void accept(Entry entry) throws IOException {
    CellPath path = entry.path();
    while (next.isPresent() && next.get().compareTo(path) < 0) {
      if (next.get().contains(path)) {
        // The entry with this split is lost, but the work below it need not be.
        Piece split = Preorder.splitAbove(path, next.get());
        visitor.settled(split);
        next = Preorder.after(split);
      } else {
        passGap(next.get());
      }
    }
    if (!next.equals(Optional.of(path))) {
      return;
    }
    if (entry instanceof Settled settled) {
      visitor.settled(settled.piece());
      next = settled.next();
    } else if (lastUndecided == null || !lastUndecided.path().equals(path)) {
      // It counts only if no retry has got below it, which the next entry shows.
      lastUndecided = (Undecided) entry;
    }
  }

  void finish() {
    while (next.isPresent()) {
      passGap(next.get());
    }
  }

  private void passGap(CellPath root) {
    if (lastUndecided != null && lastUndecided.path().equals(root)) {
      visitor.undecided(lastUndecided);
    } else {
      visitor.open(root);
    }
    next = Preorder.afterSubtree(root);
  }
}
