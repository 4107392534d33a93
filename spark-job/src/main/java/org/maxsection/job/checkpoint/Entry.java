package org.maxsection.job.checkpoint;

import java.util.Comparator;
import java.util.Optional;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.certificate.Piece;

/** What a search found at one place in the tree. */
public sealed interface Entry {
  /** Preorder, and at one place the entry that says most first. */
  Comparator<Entry> ORDER = Comparator.comparing(Entry::path).thenComparingInt(Entry::rank);

  /** Returns the first node that the entry is about. */
  CellPath path();

  private static int rank(Entry entry) {
    if (entry instanceof Settled settled) {
      return -settled.piece().nodes().length;
    }
    return ((Undecided) entry).cause() == Cause.TOO_DEEP ? 0 : 1;
  }

  /**
   * Nodes that will stand in the certificate.
   *
   * @param next the node after them, which spares the driver a walk; empty at the end of the tree
   */
  record Settled(Piece piece, Optional<CellPath> next) implements Entry {
    /** Returns the entry for a piece. */
    public static Settled of(Piece piece) {
      return new Settled(piece, Preorder.after(piece));
    }

    @Override
    public CellPath path() {
      return piece.first();
    }
  }

  /**
   * A cell that was neither closed nor split.
   *
   * @param detail for a failure, what was thrown
   */
  record Undecided(CellPath path, Cause cause, String detail) implements Entry {
    private static final int MAX_DETAIL = 300;

    /** Cuts the detail down to one short line. */
    public Undecided {
      detail = detail.substring(0, Math.min(detail.length(), MAX_DETAIL));
      detail = detail.isEmpty() ? detail : detail.replaceAll("\\p{Cc}", " ");
    }

    /** Returns the cause in words. */
    public String explanation() {
      return cause == Cause.TOO_DEEP
          ? "still open at the depth limit " + path.depth()
          : "the search threw " + detail;
    }
  }

  /** Why a cell is undecided. */
  enum Cause {
    /** It is as deep as the plan allows. */
    TOO_DEEP,
    /** Its evaluation threw. */
    FAILED
  }
}
