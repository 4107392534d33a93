package org.maxsection.rounding.lasserre;

import java.util.Arrays;
import org.maxsection.rounding.graph.Dot;
import org.maxsection.rounding.work.Workers;

/**
 * The alternating direction method of multipliers on a {@link MomentProgram}: a least-squares step
 * for the moments y, a projection of A y onto the cone, and a step of the multipliers.
 */
final class Admm {
  private static final double OVER_RELAXATION = 1.6;
  private static final int GRADIENT_STEPS = 4;
  private static final double FIRST_PENALTY = 2e-3;

  /** The rounding needs feasible moments more than the bound needs its last digit. */
  private static final double PRIMAL_URGENCY = 3;

  private final MomentProgram program;
  private final Workers workers;
  private final double[] moments;
  private final double[][] inCone;

  /** The multipliers, over minus the penalty. */
  private final double[][] scaledDual;

  private final double[] preconditioner;
  private double penalty;
  private double primalResidual;
  private double dualResidual;

  Admm(MomentProgram program, Workers workers) {
    this.program = program;
    this.workers = workers;
    moments = new double[program.cost.length];
    scaledDual = program.apply(moments);
    moments[0] = 1;
    inCone = program.apply(moments);
    double[][] ones = program.apply(moments);
    for (int group = 0; group < ones.length; group++) {
      Arrays.fill(ones[group], group < ones.length - 1 ? 1 : 0);
    }
    // How often each moment stands in the blocks, which is most of the diagonal of AᵀA.
    preconditioner = program.applyTransposed(ones);
    penalty = Math.max(1e-6, Math.sqrt(Dot.of(program.cost, program.cost))) * FIRST_PENALTY;
  }

  double[] moments() {
    return moments;
  }

  /** How far A y is from the cone, in its largest entry. */
  double infeasibility() {
    double[][] image = program.apply(moments);
    double largest = 0;
    for (int group = 0; group < image.length; group++) {
      for (int i = 0; i < image[group].length; i++) {
        largest = Math.max(largest, Math.abs(image[group][i] - inCone[group][i]));
      }
    }
    return largest;
  }

  double[][] multipliers() {
    return Arrays.stream(scaledDual)
        .map(group -> Arrays.stream(group).map(entry -> -penalty * entry).toArray())
        .toArray(double[][]::new);
  }

  void iterate() {
    fitMoments();
    double[][] image = program.apply(moments);
    double[] primal = new double[image.length];
    double[] dual = new double[image.length];
    workers.forEach(
        image.length,
        group -> {
          double[] old = inCone[group];
          double[] point = scaledDual[group];
          for (int i = 0; i < point.length; i++) {
            point[i] += old[i] + OVER_RELAXATION * (image[group][i] - old[i]);
          }
          double[] projected = program.project(group, point);
          for (int i = 0; i < point.length; i++) {
            point[i] -= projected[i];
            primal[group] += square(image[group][i] - projected[i]);
            dual[group] += square(old[i] - projected[i]);
          }
          inCone[group] = projected;
        });
    primalResidual = Math.sqrt(Arrays.stream(primal).sum() / squaredNorm(inCone));
    dualResidual = Math.sqrt(Arrays.stream(dual).sum() / squaredNorm(scaledDual));
  }

  /** Moves the penalty so that the relative residuals of both sides fall together. */
  void balanceResiduals() {
    double ratio = Math.sqrt(PRIMAL_URGENCY * primalResidual / dualResidual);
    if (ratio > 2 || ratio < 0.5) {
      double factor = Math.max(0.2, Math.min(5, ratio));
      penalty *= factor;
      for (double[] group : scaledDual) {
        Arrays.setAll(group, i -> group[i] / factor);
      }
    }
  }

  /** A few conjugate gradient steps on cost·y/penalty + |A y - s + u|²/2, from the last y. */
  private void fitMoments() {
    double[][] misfit = program.apply(moments);
    for (int group = 0; group < misfit.length; group++) {
      for (int i = 0; i < misfit[group].length; i++) {
        misfit[group][i] = inCone[group][i] - scaledDual[group][i] - misfit[group][i];
      }
    }
    double[] residual = program.applyTransposed(misfit);
    addTo(residual, -1 / penalty, program.cost);
    double[] direction = new double[moments.length];
    double previousSize = 1;
    for (int step = 0; step < GRADIENT_STEPS; step++) {
      double[] scaled = new double[moments.length];
      // Moment 0 stays 1.
      Arrays.setAll(scaled, i -> i == 0 ? 0 : residual[i] / preconditioner[i]);
      double size = Dot.of(scaled, residual);
      if (!(size > 1e-30)) {
        return;
      }
      addTo(scaled, size / previousSize, direction);
      direction = scaled;
      previousSize = size;
      double[] curvature = program.applyTransposed(program.apply(direction));
      double length = size / Dot.of(direction, curvature);
      addTo(moments, length, direction);
      addTo(residual, -length, curvature);
    }
  }

  private static void addTo(double[] target, double factor, double[] other) {
    Arrays.setAll(target, i -> target[i] + factor * other[i]);
  }

  private static double squaredNorm(double[][] groups) {
    return Arrays.stream(groups).mapToDouble(group -> Dot.of(group, group)).sum();
  }

  private static double square(double value) {
    return value * value;
  }
}
