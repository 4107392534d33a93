package org.maxsection.verifier.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.bound.Method;
import org.maxsection.verifier.certificate.Statement;
import org.maxsection.verifier.lp.LpSolver;
import org.maxsection.verifier.model.Claim;
import org.maxsection.verifier.model.Rational;
import org.maxsection.verifier.model.Region;

class EstimatorTest {
  private static final List<CellPath> ROOT = List.of(CellPath.ROOT);
  private static final SearchPlan PLAN = plan(100);
  private static final long CELLS =
      new Searcher(PLAN).search(CellPath.ROOT, Long.MAX_VALUE).cells();

  @Test
  void aSampleAsWideAsTheTreeCountsItExactly() {
    Estimator.Sample sample = new Estimator(PLAN, 1).sample(ROOT, Integer.MAX_VALUE);

    assertEquals(CELLS, sample.cells());
    assertFalse(sample.reachesDepthLimit());
  }

  @Test
  void thinSamplesOfAFrontierAverageToTheCellsLeft() {
    Exploration start = new Searcher(PLAN).search(CellPath.ROOT, 200);
    Estimator estimator = new Estimator(PLAN, 2);

    double mean =
        IntStream.range(0, 300)
            .mapToDouble(i -> estimator.sample(start.open(), 12).cells())
            .average()
            .orElseThrow();

    assertEquals(1, mean / (CELLS - start.cells()), 0.15);
  }

  @Test
  void tellsWhenTheDepthLimitIsTooSmall() {
    assertTrue(new Estimator(plan(5), 3).sample(ROOT, 50).reachesDepthLimit());
  }

  private static SearchPlan plan(int maxDepth) {
    Claim claim =
        new Claim(
            2, Rational.parse("0.858"), Rational.parse("0.01"), Rational.ONE, Region.WHOLE_SPACE);
    return new SearchPlan(new Statement(claim, Method.LOCAL), LpSolver.SIMPLEX, maxDepth);
  }
}
