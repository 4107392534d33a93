package org.maxsection.verifier.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxsection.verifier.Claims;

class ConfigurationTest {
  private static final int GRID = 12;
  private static final List<Rational> X = list("0.4146 0.0657 0.5197");
  private static final List<Rational> W = list("0.0657 0.4146 0.5197");
  private static final Configuration WORST = Configuration.ofAlpha(X, W, list("0 0 0.0394"));

  private static List<Rational> list(String values) {
    return Stream.of(values.split(" ")).map(Rational::parse).toList();
  }

  @Test
  void feasibilityIsThePapersLemmaForThreeParts() {
    Random random = new Random(1);
    int feasible = 0;
    for (int round = 0; round < 5000; round++) {
      int[] x = distribution(random);
      int[] w = distribution(random);
      int[] a = IntStream.range(0, 3).map(i -> random.nextInt(Math.min(x[i], w[i]) + 2)).toArray();
      int lower = Math.max(0, Math.max(x[2] - a[2] + a[0] - w[0], w[1] - a[1] + a[0] - x[0]));
      int upper =
          Math.min(Math.min(w[1] - a[1], x[2] - a[2]), x[1] + x[2] - w[0] + a[0] - a[1] - a[2]);
      boolean paper =
          lower <= upper && IntStream.range(0, 3).allMatch(i -> a[i] <= Math.min(x[i], w[i]));
      if (IntStream.of(a).allMatch(value -> value <= GRID)) {
        Configuration point = Configuration.ofAlpha(onGrid(x), onGrid(w), onGrid(a));
        assertEquals(paper, point.violations().isEmpty(), point::toString);
      }
      feasible += paper ? 1 : 0;
    }
    assertTrue(feasible > 200, "only " + feasible + " feasible points were drawn");
  }

  private static int[] distribution(Random random) {
    int first = random.nextInt(GRID + 1);
    int second = random.nextInt(GRID + 1 - first);
    return new int[] {first, second, GRID - first - second};
  }

  private static List<Rational> onGrid(int[] counts) {
    return IntStream.of(counts).mapToObj(count -> Rational.of(count, GRID)).toList();
  }

  @Test
  void papersWorstConfigurationIsSlightlyInfeasible() {
    Configuration paper = Configuration.ofAlpha(X, W, list("0 0 0.0393"));
    assertEquals(List.of("x3 + w3 - 2 alpha3 <= g"), paper.violations());
    assertFalse(Claims.of(3, "0.9", "0.01", "1", "all").isRefutedBy(paper));
  }

  @ParameterizedTest
  @CsvSource({
    "0 1, 0 1, 1, true",
    "0 1, 0 1, -0.1, false",
    "0 1, 1 0, -1, true",
    "0 1, 1 0, 0.1, false",
    "0 1, 0.5 0.5, 0, true",
    "0 1, 0.5 0.5, 0.1, false",
    "0 1, 0.5 0.5, -0.1, false"
  })
  void correlationHasARangeOfItsOwnAtIntegralMarginals(
      String x, String w, String t, boolean feasible) {
    Configuration point = Configuration.ofT(list(x), list(w), list(t + " " + t));
    assertEquals(feasible, point.violations().isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "0.81933, 0.01, all, true",
    "0.81932, 0.01, all, false",
    "0.82, 0.9606, all, true",
    "0.82, 0.96061, all, false",
    "0.82, 0.01, x1=0.4146:0.4146, true",
    "0.82, 0.01, x1=0.41461:1, false",
    "0.82, 0.01, w2=0:0.41459, false",
    "0.82, 0.01, t3=-0.92419:-0.92418, true",
    "0.82, 0.01, t3=-0.92418:1, false",
    "0.82, 0.01, t3=-1:-0.92419, false"
  })
  void counterexampleMustMeetEveryConditionOfTheClaim(
      String rho, String delta, String region, boolean refutes) {
    assertEquals(refutes, Claims.of(3, rho, delta, "1", region).isRefutedBy(WORST));
  }

  @Test
  void roundedAlphaRefutesOnlyBeyondItsDoubt() {
    Configuration rounded = Configuration.ofT(X, W, list("-0.22 -0.22 -0.9"));
    assertEquals(rounded, Configuration.ofAlphaAndT(X, W, rounded.alpha(), rounded.t()));
    assertTrue(rounded.leavesCorrelationOpen());
    assertTrue(Claims.of(3, "0.9", "0.01", "1", "t3=-0.9:-0.9").isRefutedBy(rounded));
    assertFalse(Claims.of(3, "0.9", rounded.g().toString(), "1", "all").isRefutedBy(rounded));
  }

  @Test
  void roundedAlphaOnAFaceOfThePolytopeRefutesNothing() {
    Rational first = Configuration.ofT(X, W, list("-0.2 0 0")).alpha().get(0);
    List<Rational> alpha = List.of(first, Rational.ZERO, first.plus(Rational.parse("0.0394")));
    Configuration exact = Configuration.ofAlpha(X, W, alpha);
    List<Rational> t = List.of(Rational.parse("-0.2"), exact.t().get(1), exact.t().get(2));
    Claim claim = Claims.of(3, "0.9", "0.01", "1", "all");
    assertTrue(claim.isRefutedBy(exact));
    assertFalse(claim.isRefutedBy(Configuration.ofAlphaAndT(X, W, alpha, t)));
  }

  @Test
  void printedValuesGiveTheSameConfiguration() {
    assertEquals(WORST, Configuration.ofAlphaAndT(X, W, WORST.alpha(), WORST.t()));
  }

  @ParameterizedTest
  @CsvSource({
    "0.5 0.6, 0.5 0.5, 0 0, 0 0, 'x sum to 1.1'",
    "0.5 0.5, -1 2, 0 0, 0 0, w1 is -1",
    "0.5 0.5, 0.5 0.25 0.25, 0 0, 0 0, w has 3 values",
    "1, 1, 1, 0, parts must be from 2 to 5",
    "0.5 0.5, 0.5 0.5, 0 0, -1 2, t2 is 2",
    "0.5 0.5, 0.5 0.5, 0 0, -1 0, alpha2 makes it -1",
    "0.5 0.5, 0.5 0.5, 0 7, -1 0, alpha2 is 7"
  })
  void namesWhatIsWrong(String x, String w, String alpha, String t, String cause) {
    InvalidInputException error =
        assertThrows(
            InvalidInputException.class,
            () -> Configuration.ofAlphaAndT(list(x), list(w), list(alpha), list(t)));
    assertTrue(error.getMessage().contains(cause), error.getMessage());
  }
}
