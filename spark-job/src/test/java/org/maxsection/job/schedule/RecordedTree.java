package org.maxsection.job.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.certificate.Piece;

/** A finished tree, which tells what any work unit would find without evaluating a cell. */
final class RecordedTree {
  private final byte[] nodes;
  private final int[] sizes;

  record Outcome(long cells, List<CellPath> open) {}

  RecordedTree(byte[] nodes) {
    this.nodes = nodes;
    sizes = new int[nodes.length];
    for (int i = nodes.length - 1; i >= 0; i--) {
      sizes[i] = nodes[i] == Piece.LEAF ? 1 : 1 + sizes[i + 1] + sizes[upperHalf(i)];
    }
  }

  int size() {
    return nodes.length;
  }

  Outcome search(List<CellPath> roots, long budget) {
    Deque<CellPath> open = new ArrayDeque<>(roots);
    long cells = 0;
    while (cells < budget && !open.isEmpty()) {
      CellPath root = open.pop();
      int node = find(root);
      if (sizes[node] <= budget - cells) {
        cells += sizes[node];
      } else {
        cells++;
        open.push(child(root, 2 * nodes[node] + 1));
        open.push(child(root, 2 * nodes[node]));
      }
    }
    return new Outcome(cells, new ArrayList<>(open));
  }

  private int find(CellPath path) {
    int node = 0;
    for (byte step : path.steps()) {
      node = step % 2 == 0 ? node + 1 : upperHalf(node);
    }
    return node;
  }

  private int upperHalf(int node) {
    return node + 1 + sizes[node + 1];
  }

  private static CellPath child(CellPath parent, int step) {
    byte[] steps = Arrays.copyOf(parent.steps(), parent.depth() + 1);
    steps[parent.depth()] = (byte) step;
    return CellPath.of(steps);
  }
}
