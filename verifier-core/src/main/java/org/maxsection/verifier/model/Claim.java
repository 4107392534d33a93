package org.maxsection.verifier.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * The claim that f &ge; &rho;&middot;g at every feasible configuration of a region with g &ge;
 * &delta;.
 *
 * @param parts k, from 2 to 5
 * @param rho &rho;, above 0 and at most 1
 * @param delta &delta;, above 0 and below 1
 * @param shrink c, above 0 and at most 1: f is taken at the marginals c&middot;x + (1 - c)/k
 * @param region where the claim is made
 */
public record Claim(int parts, Rational rho, Rational delta, Rational shrink, Region region) {
  private static final int RATIO_PLACES = 6;

  /** Refuses values out of range, with an {@link InvalidInputException}. */
  public Claim {
    Marginals.requireParts(parts);
    if (rho.signum() <= 0 || rho.compareTo(Rational.ONE) > 0) {
      throw new InvalidInputException("rho must be above 0 and at most 1, but is " + rho);
    }
    if (delta.signum() <= 0 || delta.compareTo(Rational.ONE) >= 0) {
      throw new InvalidInputException("delta must be above 0 and below 1, but is " + delta);
    }
    Marginals.requireShrink(shrink);
    region.requireFits(parts);
  }

  /** Returns the number of coordinates: k - 1 each for x and w, then k for t. */
  public int dimensions() {
    return 3 * parts - 2;
  }

  /** Returns the region's range of a coordinate, counted from 0 in that order. */
  public Region.Limit range(int dimension) {
    int group = Math.min(2, dimension / (parts - 1));
    return region.range("xwt".charAt(group), dimension - group * (parts - 1) + 1);
  }

  /**
   * Returns the approximation ratio that follows, &rho;&middot;(1 - &delta;/((k - 1)(1 -
   * &delta;))), rounded down to six places. A claim about less than the whole space yields none.
   */
  public Optional<BigDecimal> ratio() {
    if (!region.isWholeSpace()) {
      return Optional.empty();
    }
    Rational loss = delta.dividedBy(Rational.of(parts - 1, 1).times(Rational.ONE.minus(delta)));
    BigDecimal ratio =
        rho.times(Rational.ONE.minus(loss)).toDecimal(RATIO_PLACES, RoundingMode.FLOOR);
    return Optional.of(ratio.max(BigDecimal.ZERO));
  }

  /**
   * Returns whether the configuration certainly is a counterexample: feasible, in the region and
   * with g &ge; &delta; in exact arithmetic, and with all of an enclosure of f below
   * &rho;&middot;g.
   */
  public boolean isRefutedBy(Configuration configuration) {
    return configuration.parts() == parts
        && configuration.isCertainlyFeasible()
        && region.limits().stream().allMatch(configuration::isWithin)
        && configuration.leastG().compareTo(delta) >= 0
        && CutProbability.enclose(configuration, shrink).high()
            < rho.times(configuration.leastG()).roundedDown();
  }
}
