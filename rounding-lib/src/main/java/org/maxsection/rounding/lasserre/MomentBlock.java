package org.maxsection.rounding.lasserre;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.maxsection.rounding.graph.Dot;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/**
 * The block of the moment matrix whose rows are the characters of one charge on at most two
 * vertices. Its entry at a and b is the moment of a - b.
 *
 * <p>The block must be positive semidefinite, and balance forces some vectors into its kernel: the
 * coefficients of each polynomial that vanishes on all balanced partitions.
 */
final class MomentBlock {
  /** The number of the moment at each entry. */
  final int[] entries;

  private final List<int[]> rows = new ArrayList<>();
  private final int order;

  /** K, in whole numbers. */
  private final R064Store kernel;

  /** K (KᵀK)⁺, whose product with Kᵀ projects onto the kernel. */
  private final MatrixStore<Double> dualKernel;

  MomentBlock(Moments moments, int charge) {
    listRows(moments.vertices, moments.k, charge);
    order = rows.size();
    entries = new int[order * order];
    int[] difference = new int[moments.vertices];
    for (int entry = 0; entry < entries.length; entry++) {
      int[] row = rows.get(entry / order);
      int[] column = rows.get(entry % order);
      Arrays.setAll(difference, v -> row[v] - column[v]);
      entries[entry] = moments.number(difference);
    }
    List<double[]> vanishing = vanishingPolynomials(moments.vertices, moments.k, charge);
    kernel = R064Store.FACTORY.make(order, Math.max(1, vanishing.size()));
    for (int column = 0; column < vanishing.size(); column++) {
      System.arraycopy(vanishing.get(column), 0, kernel.data, column * order, order);
    }
    R064Store inverseRoot =
        Symmetric.factor(
            kernel.transpose().multiply(kernel), value -> value > 1e-6 ? 1 / value : 0);
    dualKernel = kernel.multiply(Symmetric.outer(inverseRoot, inverseRoot));
  }

  /** The order of the largest block, that of charge 0. */
  static long largestOrder(int vertices, int k) {
    return 1 + (k - 1L) * vertices * (vertices - 1) / 2;
  }

  /** The nearest positive semidefinite matrix that has K in its kernel. */
  double[] project(double[] matrix) {
    double[] inside = border(matrix).removeFrom(matrix);
    R064Store factor = Symmetric.factor(wrap(inside), value -> value);
    return Symmetric.outer(factor, factor).data;
  }

  /**
   * Subtracts from {@code form}, moment by moment, a matrix L Lᵀ + K Hᵀ + H Kᵀ near {@code
   * multiplier}. Whatever L and H are, its product with the block of a balanced partition is at
   * least 0.
   *
   * @return at least the sum of the magnitudes of all the products that were added up
   */
  double subtractCertificate(double[] multiplier, double[] form) {
    Border border = border(multiplier);
    R064Store factor = Symmetric.factor(wrap(border.removeFrom(multiplier)), value -> value);
    double[] square = Symmetric.outer(factor, factor).data;
    for (int entry = 0; entry < entries.length; entry++) {
      // K Hᵀ and H Kᵀ give the same form, since the block is symmetric.
      form[entries[entry]] -= square[entry] + 2 * border.product[entry];
    }
    // By Cauchy and Schwarz, Σ_ab Σ_j |A_aj B_bj| ≤ order |A| |B| in the Frobenius norm.
    return order * (norm(factor) * norm(factor) + 2 * norm(kernel) * norm(border.factor));
  }

  /** H and K Hᵀ, where K Hᵀ + H Kᵀ is the part of a matrix that touches the kernel. */
  private final class Border {
    final R064Store factor;
    final double[] product;

    Border(R064Store factor) {
      this.factor = factor;
      product = Symmetric.outer(kernel, factor).data;
    }

    /** The matrix without that part. */
    double[] removeFrom(double[] matrix) {
      double[] rest = new double[matrix.length];
      for (int row = 0; row < order; row++) {
        for (int column = 0; column <= row; column++) {
          int entry = row * order + column;
          int mirror = column * order + row;
          rest[entry] = matrix[entry] - product[entry] - product[mirror];
          rest[mirror] = rest[entry];
        }
      }
      return rest;
    }
  }

  private Border border(double[] matrix) {
    MatrixStore<Double> across = wrap(matrix).multiply(dualKernel);
    MatrixStore<Double> countedTwice = kernel.multiply(dualKernel.transpose().multiply(across));
    return new Border(R064Store.FACTORY.copy(across.subtract(countedTwice.multiply(0.5))));
  }

  private R064Store wrap(double[] matrix) {
    return R064Store.wrap(matrix, order);
  }

  private static double norm(R064Store matrix) {
    return Math.sqrt(Dot.of(matrix.data, matrix.data));
  }

  /** The first row of charge 0 is the constant. */
  private void listRows(int vertices, int k, int charge) {
    for (int v = 0; v < (charge == 0 ? 1 : vertices); v++) {
      rows.add(times(new int[vertices], v, charge, k));
    }
    for (int u = 0; u < vertices; u++) {
      for (int v = 0; v < u; v++) {
        for (int exponent = 1; exponent < k; exponent++) {
          if (exponent != charge) {
            rows.add(times(times(new int[vertices], u, exponent, k), v, charge - exponent, k));
          }
        }
      }
    }
  }

  private List<double[]> vanishingPolynomials(int n, int k, int charge) {
    List<double[]> polynomials = new ArrayList<>();
    int remainder = n % k;
    if (remainder != 0 && charge == 0) {
      // Σ_{j≠0} |Σ_v ω^(j x_v)|² = k Σ n_i² - n², which is r (k - r) just for the balanced sizes.
      double[] polynomial = new double[order];
      Arrays.fill(polynomial, 2);
      polynomial[0] = (k - 1) * n - remainder * (k - remainder);
      polynomials.add(polynomial);
    }
    // With equal sizes Σ_v ω^(j x_v) = 0 for j ≠ 0, and so is its product with any character.
    for (int j = 1; j < k && remainder == 0; j++) {
      for (int u = 0; u < (j == charge ? 1 : n); u++) {
        int[] multiplier = times(new int[n], u, charge - j, k);
        double[] polynomial = new double[order];
        for (int v = 0; v < n; v++) {
          polynomial[rowOf(times(multiplier, v, j, k))]++;
        }
        polynomials.add(polynomial);
      }
    }
    return polynomials;
  }

  private int rowOf(int[] exponents) {
    int row = 0;
    while (!Arrays.equals(rows.get(row), exponents)) {
      row++;
    }
    return row;
  }

  /** The character times ω^(exponent x_vertex). */
  private static int[] times(int[] character, int vertex, int exponent, int k) {
    int[] product = character.clone();
    product[vertex] = Math.floorMod(product[vertex] + exponent, k);
    return product;
  }
}
