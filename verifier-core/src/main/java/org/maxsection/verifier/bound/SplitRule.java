package org.maxsection.verifier.bound;

import java.util.Arrays;
import org.maxsection.verifier.arithmetic.AffineForm;
import org.maxsection.verifier.model.Claim;

/**
 * Picks the dimension that causes the most error in the local bound. It runs backwards through the
 * recursion, and charges each error to the dimensions in proportion to the slopes of its causes.
 *
 * <p>This only steers: a referee need only see that it changes no form. The error of a product goes
 * half to each factor.
 */
final class SplitRule {
  /** Of the error in D's slope for q or for u, the share that is charged to that variable. */
  private static final double OWN = 2.0 / 3;

  private final int free;
  private final double[] blame;

  /** How much of the error of each F(R) reaches f. */
  private final double[] weight;

  SplitRule(Claim claim) {
    free = claim.parts() - 1;
    blame = new double[claim.dimensions()];
    weight = new double[1 << claim.parts()];
  }

  int choose(LocalBound bound, Cell cell) {
    Arrays.fill(blame, 0);
    Arrays.fill(weight, 0);
    weight[weight.length - 1] = 1;
    for (int open = weight.length - 1; open > 0; open--) {
      int rest = open;
      for (Step step : bound.cut.steps[open]) {
        chargeStep(bound.cut, step, open, Integer.numberOfTrailingZeros(rest));
        rest &= rest - 1;
      }
    }
    for (int part = 0; part <= free; part++) {
      chargeOverlap(bound, part);
    }
    int worst = 0;
    for (int j = 1; j < blame.length; j++) {
      worst = blame[j] > blame[worst] ? j : worst;
    }
    return blame[worst] > 0 ? worst : cell.depth() % blame.length;
  }

  private void chargeStep(CutForm cut, Step step, int open, int part) {
    double share = weight[open] / cut.steps[open].length;
    double crossU = (1 - OWN) / 2 * step.errorU;
    double onP = step.keep * (step.errorP + (1 - OWN) * step.errorQ + crossU);
    double onQ = step.keep * (OWN * step.errorQ + crossU);
    double onU = step.keep * OWN * step.errorU;
    if (cut.steps[open].length > 2) {
      int laterSet = open ^ (1 << part);
      AffineForm later = cut.cut[laterSet];
      double product = step.neitherRadius * later.radius() / 2;
      double byU = step.slopeU * step.angle.u.radius();
      double errors = step.errorP + step.errorQ + step.errorU;
      double unit = product / (step.onP(1) + step.onQ(1) + byU + errors + Double.MIN_NORMAL);
      onP += unit * (step.onP(1) + onP / step.keep);
      onQ += unit * (step.onQ(1) + onQ / step.keep);
      onU += unit * (byU + onU / step.keep);
      double perSlope = share * product / later.reach();
      weight[laterSet] += share * step.neither + perSlope;
      for (int j = 0; j < blame.length; j++) {
        blame[j] += perSlope * Math.abs(later.slope(j));
      }
    }
    double halfLater = 1 - step.keep;
    onP += Math.abs(step.keep * step.slopeP - halfLater) * step.x.p.error();
    onQ += Math.abs(step.keep * step.slopeQ - halfLater) * step.w.p.error();
    chargeShare(share * onP, step.x.p, cut.x, open, 0);
    chargeShare(share * onQ, step.w.p, cut.w, open, free);
    blame[2 * free + part] += share * onU;
  }

  /** The share's slopes take their part of the amount, and the total that it divides the rest. */
  private void chargeShare(double amount, AffineForm p, EndShares end, int open, int first) {
    if (open == weight.length - 1) {
      chargeMarginals(amount, p, first);
    } else {
      double explained = 1 - p.error() / p.reach();
      chargeMarginals(amount * explained, p, first);
      chargeMarginals(amount * (1 - explained), end.total(open), first);
    }
  }

  private void chargeMarginals(double amount, AffineForm cause, int first) {
    double sum = Double.MIN_NORMAL;
    for (int j = first; j < first + free; j++) {
      sum += Math.abs(cause.slope(j));
    }
    double unit = amount / sum;
    for (int j = first; j < first + free; j++) {
      blame[j] += unit * Math.abs(cause.slope(j));
    }
  }

  private void chargeOverlap(LocalBound bound, int part) {
    Overlap overlap = bound.overlaps[part];
    AffineForm x = bound.marginals.x[part];
    AffineForm w = bound.marginals.w[part];
    AffineForm t = bound.angles[part].t;
    AffineForm sx = overlap.deviationX;
    AffineForm sw = overlap.deviationW;
    double rho = bound.constraints.rho;
    double size = Math.abs(t.middle());
    double both = (x.radius() * w.radius() + size * sx.radius() * sw.radius()) / 2;
    double mixed = t.radius() * overlap.deviations.radius() / 2;
    double byX = sx.radius() * sw.middle();
    double byW = sw.radius() * sx.middle();
    double unit = mixed / (byX + byW + Double.MIN_NORMAL);
    chargeMarginals(rho * (both + size * sw.middle() * sx.error() + unit * byX), x, 0);
    chargeMarginals(rho * (both + size * sx.middle() * sw.error() + unit * byW), w, free);
    blame[2 * free + part] += rho * (mixed + overlap.deviations.middle() * t.error());
  }
}
