package org.maxsection.verifier.gaussian;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.maxsection.verifier.Reference;
import org.maxsection.verifier.model.Rational;

class NormalTest {
  @Test
  void enclosesTheReferenceValues() {
    for (List<Rational> row : Reference.rows("normal_cdf")) {
      assertEncloses(row.get(0), row.get(1));
    }
  }

  @Test
  void enclosesEachProbabilityAtItsReferenceQuantile() {
    for (List<Rational> row : Reference.rows("normal_quantile")) {
      assertEncloses(row.get(1), row.get(0));
    }
  }

  private static void assertEncloses(Rational z, Rational probability) {
    double low = Normal.cdf(z.roundedDown()) - Normal.ERROR;
    double high = Normal.cdf(z.roundedUp()) + Normal.ERROR;
    assertTrue(Reference.isBetween(low, probability, high), "at " + z);
  }

  @Test
  void staysWithinItsErrorBetweenTheNodes() {
    for (double z = -9; z <= 9; z += 1.0 / 96) {
      assertEquals(Erf.erfc(-z / Math.sqrt(2)) / 2, Normal.cdf(z), Normal.ERROR, "at " + z);
    }
  }

  @Test
  void holdsAtInfinityAndKeepsNaN() {
    assertEquals(0, Normal.cdf(Double.NEGATIVE_INFINITY), Normal.ERROR);
    assertEquals(1, Normal.cdf(Double.POSITIVE_INFINITY), Normal.ERROR);
    assertTrue(Double.isNaN(Normal.cdf(Double.NaN)));
    assertTrue(Double.isNaN(Threshold.miss(Threshold.guess(Double.NaN), Double.NaN)));
  }

  @Test
  void thresholdsMatchTheReferenceQuantilesAsTheirMissSays() {
    for (List<Rational> row : Reference.rows("normal_quantile")) {
      double p = row.get(0).doubleValue();
      double h = Threshold.guess(p);
      double mass = Erf.erf(h / Math.sqrt(2), row.get(1).doubleValue() / Math.sqrt(2)) / 2;
      assertTrue(Math.abs(mass) <= Threshold.miss(h, p), "at " + p);
    }
  }

  @Test
  void thresholdsMissByLittleEverywhere() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double tail = i < 2 ? 0 : Math.scalb(random.nextDouble(), -random.nextInt(60));
      double p = i % 2 == 0 ? tail : 1 - tail;
      double h = Threshold.guess(p);
      assertTrue(Math.abs(h) <= 7 && Threshold.miss(h, p) < 2e-10, "at " + p);
    }
  }
}
