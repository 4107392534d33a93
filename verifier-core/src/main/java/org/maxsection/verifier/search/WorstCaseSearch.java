package org.maxsection.verifier.search;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.maxsection.verifier.model.Claim;
import org.maxsection.verifier.model.Configuration;
import org.maxsection.verifier.model.InvalidInputException;
import org.maxsection.verifier.model.Rational;
import org.maxsection.verifier.model.Region;

/**
 * The paper's numerical search for the least f/g: descents from many random tables. What it returns
 * is an exact feasible configuration, so its ratio bounds every true claim from above. That nothing
 * is lower is only evidence.
 */
public final class WorstCaseSearch {
  /**
   * Each known minimum draws about a fifth of all starts or more, so this many hardly all miss it.
   */
  public static final int DEFAULT_STARTS = 60;

  /** The estimate of f is good to about 1e-10. */
  public static final Rational LEAST_DELTA = Rational.of(1, 100_000);

  private static final int MAX_MINIMA = 5;
  private static final int MAX_STARTS = 100_000;
  private static final double TOLERANCE = 1e-10;
  private static final double FINAL_TOLERANCE = 1e-15;
  private static final double AGREEMENT = 1e-6;
  private static final int FEWEST_PLACES = 6;
  private static final int MOST_PLACES = 14;
  private static final double ROUNDING_LOSS = 1e-9;

  /**
   * Where descents ended.
   *
   * @param configuration the lowest of their ends
   * @param starts how many ended within 0.000001 of its ratio
   */
  public record Minimum(Configuration configuration, int starts) {}

  private record End(long seed, double ratio) {}

  private final int parts;
  private final Rational shrink;
  private final Rational delta;
  private final Order order;

  /** Searches where g is at least delta. Refuses values that no {@link Claim} may have. */
  public WorstCaseSearch(int parts, Rational shrink, Rational delta, Order order) {
    Claim checked = new Claim(parts, Rational.ONE, delta, shrink, Region.WHOLE_SPACE);
    this.parts = checked.parts();
    this.shrink = checked.shrink();
    this.delta = checked.delta();
    this.order = order;
    if (delta.compareTo(LEAST_DELTA) < 0) {
      throw new InvalidInputException(
          "delta must be at least " + LEAST_DELTA + " here, or the error in f swamps f/g");
    }
  }

  /**
   * Returns the lowest end of all, and then the next few on which several starts agree. It works on
   * all cores, but the result depends on the arguments alone.
   */
  public List<Minimum> run(int starts, long seed) {
    if (starts < 1 || starts > MAX_STARTS) {
      throw new InvalidInputException(
          "starts must be from 1 to " + MAX_STARTS + ", but is " + starts);
    }
    List<End> ends =
        Arrays.stream(new SplittableRandom(seed).longs(starts).toArray())
            .parallel()
            .mapToObj(own -> new End(own, descentFrom(own).ratio()))
            .sorted(Comparator.comparingDouble(End::ratio))
            .toList();
    List<Minimum> minima = new ArrayList<>();
    for (int next = 0; next < starts && minima.size() < MAX_MINIMA; ) {
      int first = next++;
      while (next < starts && ends.get(next).ratio() < ends.get(first).ratio() + AGREEMENT) {
        next++;
      }
      if (first == 0 || next - first > 1) {
        TableDescent descent = descentFrom(ends.get(first).seed()).descend(FINAL_TOLERANCE);
        add(minima, new Minimum(shortest(descent.table()), next - first));
      }
    }
    minima.sort(Comparator.comparingDouble(minimum -> ratio(minimum.configuration())));
    return minima;
  }

  /** Starts that had only stalled, at a saddle or in a flat valley, go to a minimum seen before. */
  private void add(List<Minimum> minima, Minimum found) {
    for (int i = 0; i < minima.size(); i++) {
      Minimum known = minima.get(i);
      double gain = ratio(known.configuration()) - ratio(found.configuration());
      if (Math.abs(gain) < AGREEMENT) {
        Minimum lower = gain > ROUNDING_LOSS ? found : known;
        minima.set(i, new Minimum(lower.configuration(), known.starts() + found.starts()));
        return;
      }
    }
    minima.add(found);
  }

  private TableDescent descentFrom(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    // High powers make uneven tables, as the minima are.
    double[] weights = random.doubles(parts * parts).map(u -> u * u * u * u).toArray();
    // Some minima have parts that both ends enter together or not at all. Few descents find those
    // faces from inside, so many start on one.
    for (int tied = random.nextInt(parts - 1); tied > 0; tied--) {
      int part = random.nextInt(parts);
      for (int other = (part + 1) % parts; other != part; other = (other + 1) % parts) {
        weights[part * parts + other] = 0;
        weights[other * parts + part] = 0;
      }
    }
    return new TableDescent(parts, shrink.doubleValue(), delta.doubleValue(), order, weights)
        .descend(TOLERANCE);
  }

  /** The rounding of the table with the fewest places that is as bad as any. */
  private Configuration shortest(double[] table) {
    Configuration best = rounded(table, FEWEST_PLACES, RoundingMode.FLOOR);
    double least = Double.POSITIVE_INFINITY;
    for (int places = FEWEST_PLACES; places <= MOST_PLACES; places++) {
      for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.FLOOR)) {
        Configuration other = rounded(table, places, mode);
        double ratio = ratio(other);
        if (ratio < least - ROUNDING_LOSS) {
          best = other;
          least = ratio;
        }
      }
    }
    return best;
  }

  private double ratio(Configuration configuration) {
    return configuration.g().compareTo(delta) >= 0
        ? order.enclose(configuration, shrink).high() / configuration.g().doubleValue()
        : Double.POSITIVE_INFINITY;
  }

  /** Rounds the entries and not the margins. Rounded down, it is feasible and g does not fall. */
  private Configuration rounded(double[] table, int places, RoundingMode mode) {
    Rational[] entries = new Rational[table.length];
    Rational missing = Rational.ONE;
    int largestApart = 1;
    for (int i = 0; i < table.length; i++) {
      entries[i] = Rational.of(new BigDecimal(table[i]).setScale(places, mode));
      missing = missing.minus(entries[i]);
      largestApart = i / parts != i % parts && table[i] > table[largestApart] ? i : largestApart;
    }
    entries[largestApart] = entries[largestApart].plus(missing);
    if (entries[largestApart].signum() < 0 && mode != RoundingMode.FLOOR) {
      return rounded(table, places, RoundingMode.FLOOR);
    }
    List<Rational> x = new ArrayList<>(Collections.nCopies(parts, Rational.ZERO));
    List<Rational> w = new ArrayList<>(x);
    for (int i = 0; i < entries.length; i++) {
      x.set(i / parts, x.get(i / parts).plus(entries[i]));
      w.set(i % parts, w.get(i % parts).plus(entries[i]));
    }
    List<Rational> alpha = IntStream.range(0, parts).mapToObj(i -> entries[i * parts + i]).toList();
    return withWorstOpenCorrelations(Configuration.ofAlpha(x, w, alpha));
  }

  /**
   * Where a marginal is 0 or 1, t is free within its range, and with shrinking f depends on it. As
   * f falls when t rises, the top of the range is worst: 1 if x = w, and otherwise 0.
   */
  private Configuration withWorstOpenCorrelations(Configuration plain) {
    List<Rational> t = new ArrayList<>(plain.t());
    for (int part = 0; part < parts && !shrink.equals(Rational.ONE); part++) {
      Rational x = plain.x().get(part);
      if (x.equals(plain.w().get(part)) && x.equals(x.times(x))) {
        t.set(part, Rational.ONE);
      }
    }
    return Configuration.ofAlphaAndT(plain.x(), plain.w(), plain.alpha(), t);
  }
}
