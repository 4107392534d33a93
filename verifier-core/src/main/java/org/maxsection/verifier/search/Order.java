package org.maxsection.verifier.search;

import org.maxsection.verifier.model.Configuration;
import org.maxsection.verifier.model.CutProbability;
import org.maxsection.verifier.model.Enclosure;
import org.maxsection.verifier.model.Rational;

/** The order in which the rounding forms the parts. */
public enum Order {
  /** Uniformly random, as in the algorithm and in every claim. */
  RANDOM,
  /** Always 1, 2, ..., k, which shows what the random order gains. */
  FIXED;

  /** Encloses the probability that rounding in this order cuts the edge. */
  public Enclosure enclose(Configuration configuration, Rational shrink) {
    return this == RANDOM
        ? CutProbability.enclose(configuration, shrink)
        : CutProbability.encloseInFixedOrder(configuration, shrink);
  }

  double estimate(FloatingCut cut, double[] x, double[] w, double[] t) {
    return this == RANDOM ? cut.inRandomOrder(x, w, t) : cut.inFixedOrder(x, w, t);
  }
}
