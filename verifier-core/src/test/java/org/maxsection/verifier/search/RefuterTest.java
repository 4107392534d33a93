package org.maxsection.verifier.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxsection.verifier.Claims;
import org.maxsection.verifier.Sample;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.bound.Method;
import org.maxsection.verifier.certificate.Statement;
import org.maxsection.verifier.lp.LpSolver;
import org.maxsection.verifier.model.Claim;
import org.maxsection.verifier.model.Configuration;
import org.maxsection.verifier.model.Rational;
import org.maxsection.verifier.model.Region;

class RefuterTest {
  @ParameterizedTest
  @CsvSource({
    "3, 0.82, 0.8193, 1",
    "3, 0.81933, 0.819328, 1",
    "3, 0.8266, 0.82658, 0.9",
    "2, 0.859, 0.858, 1",
    "2, 0.8737, 0.8736, 0.86451",
    "4, 0.81933, 0.8193, 1"
  })
  void refutesJustAboveTheMinimumAndNotBelow(int parts, String above, String below, String shrink) {
    Claim claim = Claims.of(parts, above, "0.0001", shrink, "all");
    assertIsDecimalCounterexample(claim, Refuter.lookEarly(claim));
    assertEquals(
        Optional.empty(), Refuter.lookEarly(Claims.of(parts, below, "0.0001", shrink, "all")));
  }

  @ParameterizedTest
  @CsvSource({"2, 1, 60", "2, 0.9, 40", "3, 1, 150", "3, 0.9, 60", "4, 1, 15"})
  void refutesFalseClaimsOnSmallRegionsAnywhere(int parts, String shrink, int regions) {
    Random random = new Random(1);
    for (int found = 0; found < regions; ) {
      Sample point = Sample.draw(parts, random);
      double rho = point.f(Double.parseDouble(shrink)) / point.g() + 1e-5;
      if (rho < 1 && point.g() > 0.02) {
        found++;
        Rational delta = Rational.of(1, 100);
        Rational rounded = decimal(rho, 8, RoundingMode.CEILING);
        assertIsRefuted(
            new Claim(parts, rounded, delta, Rational.parse(shrink), around(point, random)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2|0.95075461|0.9|w1=1:1,t1=-0.8875:-0.8874,t2=-0.7076:-0.7075",
        "3|0.98406558|0.9|x2=0:0,w1=1:1,w2=0:0,t2=0.733:0.734,t3=-1:-0.999",
        "3|0.87164286|1|x1=0.609375:0.609375,x2=0.003906:0.003907,w1=0.40625:0.40625,"
            + "t1=-0.967928:-0.967927,t2=-0.023245:-0.023244",
        "3|0.83184571|1|x1=0.43629:0.4363,x2=0:0,w2=0.5668:0.56681,"
            + "t1=-0.00002:-0.00001,t2=-0.00001:0.00001,t3=-0.99373:-0.99372"
      })
  void refutesWhereTheFeasiblePartOfARegionIsASliver(
      int parts, String rho, String shrink, String region) {
    assertIsRefuted(Claims.of(parts, rho, "0.01", shrink, region));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2|t1=-0.6:-0.6",
        "2|x1=0.3:0.3,w1=0.45:0.45,t1=-1/3:-1/3,t2=-1/3:-1/3",
        "3|t3=-0.5:-0.5",
        "3|t3=-1:-1",
        "3|t1=-0.4:-0.4,t2=-0.4:-0.4,t3=-0.5:-0.5",
        "3|x1=0.41:0.41,x2=0.07:0.07,w1=0.08:0.08,w2=0.4:0.4,t1=-0.2:-0.2,t2=-0.2:-0.2,t3=-0.8:-0.8"
      })
  void refutesWhereTheRegionPinsACorrelation(int parts, String region) {
    Claim claim = Claims.of(parts, "0.95", "0.01", "1", region);
    Configuration found = Refuter.lookEarly(claim).orElseThrow();
    assertTrue(
        claim.isRefutedBy(
            Configuration.ofAlphaAndT(found.x(), found.w(), found.alpha(), found.t())));
  }

  private static void assertIsRefuted(Claim claim) {
    Searcher searcher = Claims.searcher(new Statement(claim, Method.LOCAL), LpSolver.SIMPLEX);
    assertIsDecimalCounterexample(
        claim,
        Refuter.lookEarly(claim)
            .or(() -> searcher.search(CellPath.ROOT, 1 << 19).counterexample()));
  }

  private static Region around(Sample point, Random random) {
    int free = point.x().length - 1;
    int places = 1 + random.nextInt(7);
    List<Region.Limit> limits = new ArrayList<>();
    for (int j = 0; j < 3 * free + 1; j++) {
      boolean marginal = j < 2 * free;
      double value = marginal ? point.coordinate(j) : Math.cos(point.angles()[j - 2 * free]);
      // A marginal may be pinned to one decimal. A correlation is irrational, and needs room.
      double room = marginal ? 0 : 1e-9;
      if (random.nextInt(8) > 0) {
        limits.add(
            new Region.Limit(
                marginal ? "xw".charAt(j / free) : 't',
                (marginal ? j % free : j - 2 * free) + 1,
                decimal(Math.max(-1, value - room), places, RoundingMode.FLOOR),
                decimal(Math.min(1, value + room), places, RoundingMode.CEILING)));
      }
    }
    return new Region(limits);
  }

  private static Rational decimal(double value, int places, RoundingMode mode) {
    return Rational.of(new BigDecimal(value).setScale(places, mode));
  }

  private static void assertIsDecimalCounterexample(Claim claim, Optional<Configuration> found) {
    assertTrue(found.filter(claim::isRefutedBy).isPresent(), claim::toString);
    assertFalse(found.orElseThrow().toString().contains("/"), found::toString);
  }
}
