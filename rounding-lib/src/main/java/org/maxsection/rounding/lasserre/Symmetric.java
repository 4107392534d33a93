package org.maxsection.rounding.lasserre;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/** Functions of symmetric matrices. */
final class Symmetric {
  private Symmetric() {}

  /**
   * A matrix L for which L Lᵀ has the same eigenvectors, and {@code function} of each eigenvalue
   * where that is positive and 0 elsewhere. It has at least one column.
   */
  static R064Store factor(MatrixStore<Double> matrix, DoubleUnaryOperator function) {
    int order = matrix.getRowDim();
    Eigenvalue<Double> eigen = Eigenvalue.R064.make(order, true);
    eigen.decompose(matrix);
    MatrixStore<Double> values = eigen.getD();
    MatrixStore<Double> vectors = eigen.getV();
    int[] kept =
        IntStream.range(0, order)
            .filter(i -> function.applyAsDouble(values.doubleValue(i, i)) > 0)
            .toArray();
    R064Store factor = R064Store.FACTORY.make(order, Math.max(1, kept.length));
    for (int column = 0; column < kept.length; column++) {
      int i = kept[column];
      double root = Math.sqrt(function.applyAsDouble(values.doubleValue(i, i)));
      for (int row = 0; row < order; row++) {
        factor.set(row, column, root * vectors.doubleValue(row, i));
      }
    }
    return factor;
  }

  /** A Bᵀ. */
  static R064Store outer(MatrixStore<Double> a, MatrixStore<Double> b) {
    R064Store product = R064Store.FACTORY.make(a.getRowDim(), b.getRowDim());
    product.fillByMultiplying(a, R064Store.FACTORY.transpose(b));
    return product;
  }
}
