package org.maxsection.job.checkpoint;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.maxsection.job.checkpoint.Entry.Undecided;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.certificate.Piece;

/** All that a walk shows. */
final class Findings implements TreeVisitor {
  final ByteArrayOutputStream nodes = new ByteArrayOutputStream();
  final List<Piece> pieces = new ArrayList<>();
  final List<CellPath> open = new ArrayList<>();
  final List<Undecided> undecided = new ArrayList<>();
  final List<String> damaged = new ArrayList<>();

  static Findings of(List<Entry> entries) throws IOException {
    Findings findings = new Findings();
    TreeWalk walk = new TreeWalk(findings);
    for (Entry entry : entries.stream().sorted(Entry.ORDER).toList()) {
      walk.accept(entry);
    }
    walk.finish();
    return findings;
  }

  static Findings of(Checkpoint checkpoint) throws IOException {
    Findings findings = new Findings();
    findings.damaged.addAll(checkpoint.walk(findings));
    return findings;
  }

  @Override
  public void settled(Piece piece) {
    pieces.add(piece);
    nodes.writeBytes(piece.nodes());
  }

  @Override
  public void open(CellPath root) {
    open.add(root);
  }

  @Override
  public void undecided(Undecided cell) {
    undecided.add(cell);
  }
}
