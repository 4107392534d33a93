package org.maxsection.verifier.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.maxsection.verifier.model.Claim;
import org.maxsection.verifier.model.Configuration;
import org.maxsection.verifier.model.Rational;

/** Estimates of f/g over a claim's region, for pictures. */
public final class Landscape {
  private static final int STEPS = 400;
  private static final int MAX_IMPROVEMENTS = 5;
  private static final double IMPROVEMENT = 1e-6;

  /**
   * A place on a slice.
   *
   * @param at the value of the coordinate that moves
   * @param ratio f/g there, or NaN where the claim says nothing
   */
  public record Sample(double at, double ratio) {}

  private final Claim claim;
  private final Trial trial;
  private final FloatingCut cut;

  /** Creates the landscape, for one thread. */
  public Landscape(Claim claim) {
    this.claim = claim;
    trial = new Trial(claim);
    cut = new FloatingCut(claim.parts(), claim.shrink().doubleValue());
  }

  /** The lowest configuration that a search finds, unless a region shows none with f below g. */
  public Optional<Configuration> lowest() {
    if (claim.region().isWholeSpace()) {
      Rational delta =
          claim.delta().compareTo(WorstCaseSearch.LEAST_DELTA) < 0
              ? WorstCaseSearch.LEAST_DELTA
              : claim.delta();
      return Optional.of(
          new WorstCaseSearch(claim.parts(), claim.shrink(), delta, Order.RANDOM)
              .run(WorstCaseSearch.DEFAULT_STARTS, 1)
              .get(0)
              .configuration());
    }
    // Only the refuter keeps to a region, so it is asked to refute ever weaker claims.
    Optional<Configuration> lowest = Optional.empty();
    double rho = 1;
    for (int round = 0; round < MAX_IMPROVEMENTS && rho > 0; round++) {
      Rational exact = Rational.of(BigDecimal.valueOf(rho));
      Optional<Configuration> lower =
          Refuter.lookEarly(
              new Claim(claim.parts(), exact, claim.delta(), claim.shrink(), claim.region()));
      if (lower.isEmpty()) {
        break;
      }
      lowest = lower;
      double f = Order.RANDOM.enclose(lower.get(), claim.shrink()).low();
      rho = f / lower.get().g().doubleValue() - IMPROVEMENT;
    }
    return lowest;
  }

  /**
   * Moves one coordinate over its range. The last marginal makes up the sum, and the correlations
   * give way as far as feasibility demands.
   */
  public List<Sample> slice(Configuration through, int dimension) {
    int free = claim.parts() - 1;
    List<Rational> values = new ArrayList<>(through.x().subList(0, free));
    values.addAll(through.w().subList(0, free));
    values.addAll(through.t());
    double[] point = new double[values.size()];
    Arrays.setAll(point, j -> trial.coordinate(j, values.get(j).doubleValue()));
    double[] places = new double[STEPS + 2];
    Arrays.setAll(places, step -> step > STEPS ? point[dimension] : (double) step / STEPS);
    Arrays.sort(places);
    List<Sample> samples = new ArrayList<>();
    for (double place : places) {
      point[dimension] = place;
      samples.add(sample(point, dimension));
    }
    return samples;
  }

  private Sample sample(double[] point, int dimension) {
    boolean feasible = trial.score(point) < Trial.INFEASIBLE;
    int free = claim.parts() - 1;
    int group = Math.min(2, dimension / free);
    double at = List.of(trial.x, trial.w, trial.t).get(group)[dimension - group * free];
    // Once the last marginal is 0 the others shrink, and that is no longer this slice.
    boolean onSlice =
        group == 2 || Math.abs(trial.coordinate(dimension, at) - point[dimension]) < 1e-9;
    double g = 1 - Arrays.stream(trial.alpha).sum();
    return feasible && onSlice && g >= claim.delta().doubleValue()
        ? new Sample(at, cut.inRandomOrder(trial.x, trial.w, trial.t) / g)
        : new Sample(at, Double.NaN);
  }
}
