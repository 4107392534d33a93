package org.maxsection.verifier.bound;

import java.util.Arrays;
import org.maxsection.verifier.model.Claim;
import org.maxsection.verifier.model.Region;

/**
 * A box that moves through a bisection tree, without allocating. Its coordinates are x_1 to
 * x_(k-1), w_1 to w_(k-1), and then one for each part: t for the paper's method, and otherwise the
 * angle u with t = cos(pi u). The root covers the claim's region, and two halves cover their
 * parent.
 */
public final class Cell {
  private final double[] low;
  private final double[] high;
  private final byte[] steps = new byte[CellPath.MAX_DEPTH];
  private final double[] replacedLimit = new double[CellPath.MAX_DEPTH];
  private int depth;

  /** Creates the root. */
  public Cell(Claim claim, Method method) {
    low = new double[claim.dimensions()];
    high = new double[claim.dimensions()];
    for (int j = 0; j < low.length; j++) {
      Region.Limit range = claim.range(j);
      low[j] = range.low().roundedDown();
      high[j] = range.high().roundedUp();
      if (range.letter() == 't' && method == Method.LOCAL) {
        double least = Arc.atMost(high[j]);
        high[j] = Arc.atLeast(low[j]);
        low[j] = least;
      }
    }
  }

  public int dimensions() {
    return low.length;
  }

  public double low(int dimension) {
    return low[dimension];
  }

  public double high(int dimension) {
    return high[dimension];
  }

  public int depth() {
    return depth;
  }

  /** Returns the step that led here, as in {@link CellPath}. The root has none. */
  public int lastStep() {
    return steps[depth - 1];
  }

  public CellPath path() {
    return CellPath.of(Arrays.copyOf(steps, depth));
  }

  public void moveTo(CellPath path) {
    while (depth > 0) {
      ascend();
    }
    for (byte step : path.steps()) {
      descend(step);
    }
  }

  /** Moves to the lower half. */
  public void split(int dimension) {
    descend(2 * dimension);
  }

  /**
   * Moves to the next node in preorder that is not below this one, within the subtree whose root is
   * this cell's ancestor at the given depth. If there is none, moves to that root and returns
   * false.
   */
  public boolean skipWithin(int rootDepth) {
    while (depth > rootDepth) {
      int step = ascend();
      if (step % 2 == 0) {
        descend(step + 1);
        return true;
      }
    }
    return false;
  }

  /** Splits the dimension or, for a leaf's negative one, does as {@link #skipWithin}. */
  public boolean advance(int node, int rootDepth) {
    if (node < 0) {
      return skipWithin(rootDepth);
    }
    split(node);
    return true;
  }

  private void descend(int step) {
    int dimension = step / 2;
    double[] moved = step % 2 == 0 ? high : low;
    replacedLimit[depth] = moved[dimension];
    steps[depth++] = (byte) step;
    // Rounded or not, both halves get the same middle.
    moved[dimension] = (low[dimension] + high[dimension]) / 2;
  }

  private int ascend() {
    int step = steps[--depth];
    (step % 2 == 0 ? high : low)[step / 2] = replacedLimit[depth];
    return step;
  }
}
