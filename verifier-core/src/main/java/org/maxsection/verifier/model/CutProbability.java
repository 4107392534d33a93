package org.maxsection.verifier.model;

import java.util.List;
import java.util.stream.IntStream;
import org.maxsection.verifier.arithmetic.Interval;
import org.maxsection.verifier.gaussian.Separation;

/**
 * The probability f that the rounding cuts an edge, enclosed at one configuration.
 *
 * <p>While the parts R are open, part a takes the two ends with probabilities p = x<sub>a</sub> /
 * &Sigma;<sub>R</sub> x and q = w<sub>a</sub> / &Sigma;<sub>R</sub> w. It takes exactly one with
 * probability D, and neither with probability N = 1 - (p + q + D)/2. So F(R) is the mean over a of
 * D + N&middot;F(R - a), F of one part is 0, and f is F of all parts.
 *
 * <p>An infeasible configuration can have a t beyond -1 or 1; f is then taken at that limit.
 */
public final class CutProbability {
  private static final Interval ZERO = Interval.of(0);

  private final Configuration configuration;
  private final List<Rational> x;
  private final List<Rational> w;

  private CutProbability(Configuration configuration, Rational shrink) {
    Marginals.requireShrink(shrink);
    this.configuration = configuration;
    this.x = Marginals.shrunk(configuration.x(), shrink);
    this.w = Marginals.shrunk(configuration.w(), shrink);
  }

  /** Encloses f, for parts taken in a uniformly random order. A shrink of 1 is none. */
  public static Enclosure enclose(Configuration configuration, Rational shrink) {
    CutProbability rounding = new CutProbability(configuration, shrink);
    Interval[] cut = new Interval[1 << configuration.parts()];
    for (int open = 1; open < cut.length; open++) {
      Interval sum = ZERO;
      for (int part : members(open)) {
        int rest = open ^ (1 << part);
        sum = rest == 0 ? sum : sum.plus(rounding.step(part, open, cut[rest]));
      }
      cut[open] = sum.dividedBy(Interval.of(Integer.bitCount(open)));
    }
    return probability(cut[cut.length - 1]);
  }

  /** Encloses the probability of a cut when the parts are taken in the order 1, 2, ..., k. */
  public static Enclosure encloseInFixedOrder(Configuration configuration, Rational shrink) {
    CutProbability rounding = new CutProbability(configuration, shrink);
    Interval cut = ZERO;
    for (int part = configuration.parts() - 2; part >= 0; part--) {
      cut = rounding.step(part, (1 << configuration.parts()) - (1 << part), cut);
    }
    return probability(cut);
  }

  private Interval step(int part, int open, Interval later) {
    Interval p = share(x, part, open);
    Interval q = share(w, part, open);
    Correlation t = configuration.correlation(part).clamped();
    Interval one = Separation.enclose(p, q, t.cosine(), t.sine());
    Interval neither = Interval.of(1).minus(p.plus(q).plus(one).times(Interval.of(0.5)));
    return one.plus(neither.times(later));
  }

  private static Interval share(List<Rational> marginals, int part, int open) {
    Rational total = Marginals.sum(IntStream.of(members(open)).mapToObj(marginals::get).toList());
    // An end with nothing left was placed earlier, so this step has weight 0: any share will do.
    return total.signum() == 0 ? ZERO : Correlation.enclose(marginals.get(part).dividedBy(total));
  }

  private static int[] members(int set) {
    return IntStream.range(0, Integer.SIZE).filter(part -> ((set >> part) & 1) == 1).toArray();
  }

  private static Enclosure probability(Interval value) {
    return new Enclosure(Math.max(0, value.low()), Math.min(1, value.high()));
  }
}
