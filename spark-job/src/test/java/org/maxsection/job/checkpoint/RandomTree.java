package org.maxsection.job.checkpoint;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.maxsection.job.checkpoint.Entry.Settled;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.certificate.Piece;

/** An uneven tree in seven dimensions, with the path of each node found by recursion. */
final class RandomTree {
  private final ByteArrayOutputStream preorder = new ByteArrayOutputStream();
  private final List<CellPath> paths = new ArrayList<>();

  RandomTree(Random random, int leaves) {
    grow(random, new byte[0], leaves);
  }

  byte[] nodes() {
    return preorder.toByteArray();
  }

  CellPath path(int node) {
    return paths.get(node);
  }

  Settled entry(int from, int to) {
    return Settled.of(new Piece(path(from), Arrays.copyOfRange(nodes(), from, to)));
  }

  /** Cuts the tree into entries of random lengths. */
  List<Entry> entries(Random random, int maxNodes) {
    List<Entry> entries = new ArrayList<>();
    for (int from = 0; from < paths.size(); ) {
      int to = Math.min(paths.size(), from + 1 + random.nextInt(maxNodes));
      entries.add(entry(from, to));
      from = to;
    }
    return entries;
  }

  /** Returns what a search from {@code root} would find. */
  Settled subtree(CellPath root) {
    int from = paths.indexOf(root);
    int to = from;
    while (to < paths.size() && root.contains(path(to))) {
      to++;
    }
    return entry(from, to);
  }

  private void grow(Random random, byte[] steps, int leaves) {
    paths.add(CellPath.of(steps));
    if (leaves == 1) {
      preorder.write(Piece.LEAF);
      return;
    }
    int dimension = random.nextInt(7);
    preorder.write(dimension);
    int lower = 1 + random.nextInt(leaves - 1);
    for (int side = 0; side < 2; side++) {
      byte[] child = Arrays.copyOf(steps, steps.length + 1);
      child[steps.length] = (byte) (2 * dimension + side);
      grow(random, child, side == 0 ? lower : leaves - lower);
    }
  }
}
