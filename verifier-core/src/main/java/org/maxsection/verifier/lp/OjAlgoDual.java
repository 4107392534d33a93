package org.maxsection.verifier.lp;

import org.maxsection.verifier.bound.LinearProgram;
import org.maxsection.verifier.bound.MultiplierSource;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * Finds multipliers with ojAlgo. Its dual values are incomplete and it gives no ray for an empty
 * program, so it is handed the dual problem, whose plain solution is the multipliers.
 */
final class OjAlgoDual implements MultiplierSource {
  /** Bounds the sum of the scaled multipliers, so that an empty program has an optimum too. */
  private static final double LIMIT = 1e5;

  static {
    // Or ojAlgo prints a note on its hardware profiles to standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  @Override
  public Advice suggest(LinearProgram program, double[] multipliers) {
    int rows = program.rows();
    int symbols = program.symbols();
    double scale = Math.abs(program.objectiveConstant()) + Double.MIN_NORMAL;
    for (int j = 0; j < symbols; j++) {
      scale += Math.abs(program.objectiveSlope(j));
    }
    Optimisation.Result result = dualOf(program, scale).solve();
    for (int i = 0; i < rows && i < result.size(); i++) {
      multipliers[i] = result.doubleValue(i) * scale / program.scale(i);
    }
    // A bound above every value of the objective can only come from rows that contradict.
    return result.getValue() < -2 ? Advice.EMPTY : Advice.BOUND;
  }

  /**
   * Minimise y &middot; constants + sum of |objective's slope - y &middot; rows' slopes| over y
   * &ge; 0. The variables are y, then the positive and the negative part of each difference.
   */
  private static LinearSolver.Builder dualOf(LinearProgram program, double scale) {
    int rows = program.rows();
    int variables = rows + 2 * program.symbols();
    double[] cost = new double[variables];
    double[] total = new double[variables];
    for (int i = 0; i < variables; i++) {
      cost[i] = i < rows ? program.constant(i) / program.scale(i) : 1;
      total[i] = i < rows ? 1 : 0;
    }
    LinearSolver.Builder dual = LinearSolver.newBuilder(cost).inequality(LIMIT, total);
    for (int j = 0; j < program.symbols(); j++) {
      double[] balance = new double[variables];
      for (int i = 0; i < rows; i++) {
        balance[i] = program.slope(i, j) / program.scale(i);
      }
      balance[rows + 2 * j] = 1;
      balance[rows + 2 * j + 1] = -1;
      dual.equality(program.objectiveSlope(j) / scale, balance);
    }
    return dual.lower(0);
  }
}
