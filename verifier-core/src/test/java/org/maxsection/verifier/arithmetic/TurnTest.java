package org.maxsection.verifier.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TurnTest {
  @Test
  void staysWithinItsRelativeError() {
    Random random = new Random(1);
    for (int i = 0; i < 600; i++) {
      double offset = random.nextDouble() / 2 * Math.scalb(1.0, -random.nextInt(2) * (i % 45));
      double u = new double[] {offset, 0.5 - offset, 0.5 + offset, 1 - offset}[i % 4];
      BigDecimal sine = Exact.sin(Exact.PI.multiply(Exact.of(u)));
      BigDecimal cosine = Exact.sin(Exact.PI.multiply(Exact.of(0.5).subtract(Exact.of(u))));
      assertTrue(
          Exact.distance(Turn.sin(u), sine) <= Turn.ERROR * sine.doubleValue(), "sin at " + u);
      assertTrue(
          Exact.distance(Turn.cos(u), cosine) <= Turn.ERROR * cosine.abs().doubleValue(),
          "cos at " + u);
    }
  }

  @Test
  void isZeroWhereTheFunctionIs() {
    assertEquals(0, Turn.sin(0));
    assertEquals(0, Turn.sin(1));
    assertEquals(0, Turn.cos(0.5));
  }
}
