package org.maxsection.job.schedule;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.maxsection.job.checkpoint.Entry;
import org.maxsection.job.checkpoint.Entry.Settled;
import org.maxsection.job.checkpoint.Entry.Undecided;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.certificate.Piece;

/** Collects a unit's entries, and joins the pieces that follow each other. */
final class EntryLog {
  private static final int MAX_PIECE_NODES = 1 << 16;

  private final List<Entry> entries = new ArrayList<>();
  private final ByteArrayOutputStream nodes = new ByteArrayOutputStream();
  private CellPath first = CellPath.ROOT;
  private Optional<CellPath> next = Optional.empty();
  private long bytes;

  void add(Piece piece) {
    if (nodes.size() >= MAX_PIECE_NODES || !next.equals(Optional.of(piece.first()))) {
      endPiece();
      first = piece.first();
      bytes += 2L * first.depth();
    }
    nodes.writeBytes(piece.nodes());
    next = Settled.of(piece).next();
    bytes += piece.nodes().length;
  }

  void add(Undecided cell) {
    entries.add(cell);
    bytes += cell.path().depth() + cell.detail().length();
  }

  /** Returns about how many bytes the entries take on the wire. */
  long bytes() {
    return bytes + 16L * entries.size();
  }

  List<Entry> finish() {
    endPiece();
    return entries;
  }

  private void endPiece() {
    if (nodes.size() > 0) {
      entries.add(new Settled(new Piece(first, nodes.toByteArray()), next));
      nodes.reset();
    }
  }
}
