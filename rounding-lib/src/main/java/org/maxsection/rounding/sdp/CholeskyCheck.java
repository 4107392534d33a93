package org.maxsection.rounding.sdp;

import java.util.OptionalDouble;
import org.maxsection.rounding.graph.Adjacency;
import org.maxsection.rounding.work.Deadline;
import org.maxsection.rounding.work.Workers;

/**
 * Proves the bound of a {@link DualPoint} by factorising M = S + τD + a hᵀ + h aᵀ in floating
 * point. Since X a = 0, any border h leaves ⟨M, X⟩ = ⟨S + τD, X⟩.
 *
 * <p>The factorisation is our own because the proof needs to know its arithmetic, a time limit must
 * be able to stop it, and one triangle is half the memory.
 */
final class CholeskyCheck {
  /** The triangle of so many vertices takes 100 MB, and some seconds. */
  static final int MAX_VERTICES = 5000;

  private static final double ROUNDOFF = 0x1p-53;
  private static final int PANEL = 32;
  private static final int ROWS_PER_TASK = 64;

  /** A low guess of one thread's multiplications a second. */
  private static final double SPEED = 1.5e9;

  private final Workers workers;
  private final Deadline deadline;

  CholeskyCheck(Workers workers, Deadline deadline) {
    this.workers = workers;
    this.deadline = deadline;
  }

  /** Whether a matrix of this order is within the limit, and likely to be done in time. */
  boolean canAfford(int order) {
    double seconds = (double) order * order * order / 6 / SPEED / workers.threads();
    return order - 1 <= MAX_VERTICES && (order <= PANEL || seconds < deadline.secondsLeft());
  }

  /** A number that no balanced cut exceeds; empty if the shift is too small or time runs out. */
  OptionalDouble prove(DualPoint dual, double shift, double[] border) {
    Constraints problem = dual.problem;
    Adjacency graph = problem.graph;
    int order = problem.size();
    double[][] rows = new double[order][];
    double magnitude = 0;
    double trace = 0;
    for (int v = 0; v < order; v++) {
      double[] row = new double[v + 1];
      row[v] = dual.diagonal(v, shift);
      for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
        if (graph.head[arc] < v) {
          row[graph.head[arc]] = dual.coupling[arc];
        }
      }
      for (int u = 0; u <= v; u++) {
        double left = problem.mass(v) * border[u];
        double right = border[v] * problem.mass(u);
        magnitude += 2 * (Math.abs(row[u]) + Math.abs(left) + Math.abs(right));
        row[u] += left + right;
      }
      trace += row[v];
      rows[v] = row;
    }
    if (!factorise(rows)) {
      return OptionalDouble.empty();
    }
    // An entry is formed with three roundings. A factorisation that ends gives RᵀR = M + E with
    // |E_uv| ≤ γ/(1 - γ) sqrt(M_uu M_vv) and γ ≈ (order + 1) 2⁻⁵³, whatever the order of its sums
    // (Higham, Accuracy and Stability of Numerical Algorithms, theorems 10.3 and 10.5). As
    // |X_uv| ≤ 1, ⟨M, X⟩ ≥ -Σ|E_uv| ≥ -γ/(1 - γ) order trace. Doubling covers the higher orders.
    double deficit = 2 * ROUNDOFF * (3 * magnitude + (order + 1.0) * order * trace);
    double bound = dual.bound(shift, deficit);
    return Double.isFinite(bound) ? OptionalDouble.of(bound) : OptionalDouble.empty();
  }

  /**
   * Whether every pivot of the lower triangle is positive. It eliminates from the last row up, so
   * that all rows are indexed alike and the JIT turns the updates into vector instructions.
   */
  private boolean factorise(double[][] rows) {
    for (int end = rows.length; end > 0; end -= PANEL) {
      int begin = Math.max(0, end - PANEL);
      if (!factorisePanel(rows, begin, end) || (begin > 0 && deadline.hasPassed())) {
        return false;
      }
      workers.forEach(
          (begin + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
          task -> {
            int last = begin - 1 - task * ROWS_PER_TASK;
            for (int v = last; v > last - ROWS_PER_TASK && v >= 0; v--) {
              for (int pivot = begin; pivot < begin + PANEL; pivot += 2) {
                subtractTwo(rows[v], rows[pivot], rows[pivot + 1]);
              }
            }
          });
    }
    return true;
  }

  private static boolean factorisePanel(double[][] rows, int begin, int end) {
    for (int pivot = end - 1; pivot >= begin; pivot--) {
      double[] factor = rows[pivot];
      if (!(factor[pivot] > 0)) {
        return false;
      }
      double root = Math.sqrt(factor[pivot]);
      for (int u = 0; u < pivot; u++) {
        factor[u] /= root;
      }
      for (int v = begin; v < pivot; v++) {
        double[] row = rows[v];
        double multiple = factor[v];
        for (int u = 0; u < row.length; u++) {
          row[u] -= multiple * factor[u];
        }
      }
    }
    return true;
  }

  private static void subtractTwo(double[] row, double[] first, double[] second) {
    double ofFirst = first[row.length - 1];
    double ofSecond = second[row.length - 1];
    for (int u = 0; u < row.length; u++) {
      row[u] -= ofFirst * first[u] + ofSecond * second[u];
    }
  }
}
