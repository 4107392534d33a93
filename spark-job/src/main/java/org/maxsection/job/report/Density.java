package org.maxsection.job.report;

import java.util.ArrayList;
import java.util.List;
import org.maxsection.verifier.bound.Cell;

/**
 * Leaves over two coordinates, on a grid of the root. A leaf is shared among the bins it covers.
 */
final class Density {
  /** A power of two, so that the sides of cells fall on those of bins. */
  static final int BINS = 128;

  private final Cell root;
  private final int across;
  private final int up;

  /** Second differences, so that a leaf costs the same however many bins it covers. */
  private final double[][] corners = new double[BINS + 1][BINS + 1];

  Density(Cell root, int across, int up) {
    this.root = root;
    this.across = across;
    this.up = up;
  }

  int across() {
    return across;
  }

  int up() {
    return up;
  }

  void add(Cell leaf) {
    int columns = span(leaf, across);
    int rows = span(leaf, up);
    int left = firstBin(leaf, across, columns);
    int bottom = firstBin(leaf, up, rows);
    // Spans are powers of two, so these sums are exact and empty bins come out as 0.
    double share = 1.0 / (columns * rows);
    corners[left][bottom] += share;
    corners[left + columns][bottom] -= share;
    corners[left][bottom + rows] -= share;
    corners[left + columns][bottom + rows] += share;
  }

  /** Leaves in each bin, column by column. */
  List<double[]> columns() {
    List<double[]> columns = new ArrayList<>();
    double[] previous = new double[BINS];
    for (int column = 0; column < BINS; column++) {
      double[] counts = new double[BINS];
      double change = 0;
      for (int row = 0; row < BINS; row++) {
        change += corners[column][row];
        counts[row] = previous[row] + change;
      }
      columns.add(counts);
      previous = counts;
    }
    return columns;
  }

  private int span(Cell leaf, int dimension) {
    double width = root.high(dimension) - root.low(dimension);
    double share = width > 0 ? (leaf.high(dimension) - leaf.low(dimension)) / width : 1;
    return Math.max(1, Integer.highestOneBit((int) Math.round(share * BINS)));
  }

  private int firstBin(Cell leaf, int dimension, int span) {
    double width = root.high(dimension) - root.low(dimension);
    double middle = (leaf.low(dimension) + leaf.high(dimension)) / 2;
    int bin = width > 0 ? (int) ((middle - root.low(dimension)) / width * BINS) : 0;
    return Math.min(bin, BINS - 1) / span * span;
  }
}
