package org.maxsection.rounding.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SumTest {
  @Test
  void upperIsNeverBelowTheExactSum() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      Sum sum = new Sum();
      BigDecimal exact = BigDecimal.ZERO;
      for (int i = 0; i <= round % 20; i++) {
        double term = Math.scalb(random.nextGaussian(), random.nextInt(1 + round % 200));
        for (double signed : i % 2 == 0 ? new double[] {term} : new double[] {term, -term}) {
          sum.add(signed);
          exact = exact.add(new BigDecimal(signed));
        }
      }
      assertTrue(new BigDecimal(sum.upper()).compareTo(exact) >= 0, "round " + round);
    }
  }

  @Test
  void exactSumGetsNoMargin() {
    Sum sum = new Sum();
    sum.add(1e15);
    sum.add(0.25);
    assertEquals(1e15 + 0.25, sum.upper());
  }
}
