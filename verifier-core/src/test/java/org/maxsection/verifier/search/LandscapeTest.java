package org.maxsection.verifier.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxsection.verifier.model.Claim;
import org.maxsection.verifier.model.Configuration;
import org.maxsection.verifier.model.Rational;
import org.maxsection.verifier.model.Region;

class LandscapeTest {
  @ParameterizedTest
  @ValueSource(strings = {"all", "x1=0.06:0.07,t3=-1:-0.8"})
  void everySliceHasItsLeastRatioAtTheWorstConfiguration(String region) {
    Claim claim = claim(region);
    Landscape landscape = new Landscape(claim);
    Configuration worst = landscape.lowest().orElseThrow();
    for (int dimension = 0; dimension < claim.dimensions(); dimension++) {
      double[] ratios =
          landscape.slice(worst, dimension).stream()
              .mapToDouble(Landscape.Sample::ratio)
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      assertEquals(0.8193283, ratios[0], 2e-6, "dimension " + dimension);
      assertTrue(ratios[ratios.length - 1] > ratios[0] + 1e-5, "dimension " + dimension);
    }
  }

  @Test
  void aRegionWithoutFeasibleConfigurationsHasNoWorst() {
    assertEquals(Optional.empty(), new Landscape(claim("x1=0.9:1,w1=0:0.1,t1=0.9:1")).lowest());
  }

  private static Claim claim(String region) {
    return new Claim(3, Rational.of(4, 5), Rational.of(1, 100), Rational.ONE, Region.parse(region));
  }
}
