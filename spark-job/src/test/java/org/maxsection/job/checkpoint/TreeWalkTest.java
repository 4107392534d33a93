package org.maxsection.job.checkpoint;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.maxsection.job.checkpoint.Entry.Cause;
import org.maxsection.job.checkpoint.Entry.Settled;
import org.maxsection.job.checkpoint.Entry.Undecided;
import org.maxsection.job.config.Settings;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.certificate.CertificateWriter;
import org.maxsection.verifier.certificate.Piece;

class TreeWalkTest {
  private final Random random = new Random(1);

  @Test
  void anEmptyCheckpointLeavesTheRootOpen() throws IOException {
    assertEquals(List.of(CellPath.ROOT), Findings.of(List.of()).open);
  }

  @Test
  void lostEntriesCostNoMoreThanTheirOwnNodes() throws IOException {
    for (int trial = 0; trial < 300; trial++) {
      RandomTree tree = new RandomTree(random, 1 + random.nextInt(200));
      List<Entry> kept = new ArrayList<>(tree.entries(random, 20));
      kept.removeIf(entry -> random.nextInt(4) == 0);
      int lost = tree.nodes().length - nodes(kept);

      List<Entry> redone = searchGaps(tree, kept);

      assertTrue(nodes(redone) <= lost, "trial " + trial);
      kept.addAll(redone);
      assertWhole(tree, kept);
    }
  }

  @Test
  void overlappingEntriesOfTwoDriversMakeOneTree() throws IOException {
    for (int trial = 0; trial < 300; trial++) {
      RandomTree tree = new RandomTree(random, 1 + random.nextInt(200));
      List<Entry> entries = new ArrayList<>(tree.entries(random, 20));
      entries.addAll(tree.entries(random, 30));
      entries.removeIf(entry -> random.nextInt(5) == 0);

      entries.addAll(searchGaps(tree, entries));

      assertWhole(tree, entries);
    }
  }

  @Test
  void entriesOfTwoSplitRulesStillMakeOneWholeTree() throws IOException {
    for (int trial = 0; trial < 300; trial++) {
      List<Entry> entries = new ArrayList<>(new RandomTree(random, 60).entries(random, 8));
      entries.addAll(new RandomTree(random, 60).entries(random, 8));
      entries.removeIf(entry -> random.nextInt(3) == 0);
      for (CellPath gap : Findings.of(entries).open) {
        entries.add(Settled.of(new Piece(gap, new byte[] {Piece.LEAF})));
      }

      // The writer is the judge: it throws at any gap or overlap.
      CertificateWriter writer =
          new CertificateWriter(
              OutputStream.nullOutputStream(), new Settings(Map.of()).plan().statement());
      for (Piece piece : Findings.of(entries).pieces) {
        writer.write(piece);
      }
      assertEquals(64, writer.finish().length());
    }
  }

  @Test
  void anUndecidedCellCountsUntilARetryReachesIt() throws IOException {
    Undecided failed = new Undecided(CellPath.parse("a"), Cause.FAILED, "Boom");
    Undecided tooDeep = new Undecided(CellPath.parse("a"), Cause.TOO_DEEP, "");
    Entry sibling = leaf("A");

    assertEquals(List.of(failed), Findings.of(List.of(failed, sibling)).undecided);
    assertEquals(List.of(tooDeep), Findings.of(List.of(failed, tooDeep, sibling)).undecided);
    assertEquals(List.of(), Findings.of(List.of(tooDeep, leaf("a"), sibling)).undecided);
    Findings below = Findings.of(List.of(tooDeep, leaf("aC"), sibling));
    assertEquals(List.of(), below.undecided);
    assertEquals(List.of(CellPath.parse("ac")), below.open);
  }

  private static Entry leaf(String path) {
    return Settled.of(new Piece(CellPath.parse(path), new byte[] {Piece.LEAF}));
  }

  private static List<Entry> searchGaps(RandomTree tree, List<Entry> entries) throws IOException {
    return Findings.of(entries).open.stream().<Entry>map(tree::subtree).toList();
  }

  private static int nodes(List<Entry> entries) {
    return entries.stream().mapToInt(entry -> ((Settled) entry).piece().nodes().length).sum();
  }

  private static void assertWhole(RandomTree tree, List<Entry> entries) throws IOException {
    Findings findings = Findings.of(entries);
    assertEquals(List.of(), findings.open);
    assertArrayEquals(tree.nodes(), findings.nodes.toByteArray());
  }
}
