package org.maxsection.rounding.lasserre;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxsection.rounding.Graph;
import org.maxsection.rounding.InvalidInputException;
import org.maxsection.rounding.MutualInformation;
import org.maxsection.rounding.Relaxation;
import org.maxsection.rounding.SmallGraphs;
import org.maxsection.rounding.Solution;
import org.maxsection.rounding.Solver;
import org.maxsection.rounding.UpperBound;
import org.maxsection.rounding.graph.Adjacency;
import org.maxsection.rounding.round.Embedding;
import org.maxsection.rounding.work.Deadline;
import org.maxsection.rounding.work.Workers;

class LasserreTest {
  @ParameterizedTest
  @CsvSource({
    "2, 2", "7, 2", "8, 2", "3, 3", "6, 3", "7, 3", "8, 3", "6, 4", "8, 4", "5, 5", "7, 5"
  })
  void boundHoldsAtEveryStageAndEndsNearTheOptimum(int n, int k) {
    Graph graph = SmallGraphs.random(n, new Random(100L * n + k));
    double optimum = SmallGraphs.optimum(graph, k);
    Adjacency adjacency = Adjacency.of(SmallGraphs.edges(graph));
    double magnitude = Arrays.stream(adjacency.weight).map(Math::abs).sum() / 2;
    MomentProgram program = new MomentProgram(adjacency, k);
    Random noise = new Random(n);
    try (Workers workers = new Workers(1)) {
      Admm solver = new Admm(program, workers);
      for (int iteration = 0; iteration < 30; iteration++) {
        double[][] multipliers = solver.multipliers();
        for (int entry = 0; entry < multipliers[0].length && iteration % 2 == 1; entry++) {
          multipliers[0][entry] += 1e-3 * noise.nextGaussian();
        }
        assertTrue(graph.totalWeight() - program.lowerBound(multipliers) >= optimum);
        solver.iterate();
      }
      double bound = LasserreRelaxation.solve(adjacency, k, workers, Deadline.NONE).bound();
      assertTrue(
          bound >= optimum && bound <= optimum + 0.02 * magnitude, bound + " for " + optimum);
    }
  }

  @Test
  void conditioningKeepsObjectiveAndBalanceAndGivesFeasiblePairs() {
    int n = 9;
    Adjacency graph = Adjacency.of(SmallGraphs.edges(SmallGraphs.sparse(n, 30, 2)));
    try (Workers workers = new Workers(2)) {
      LasserreRelaxation solved = LasserreRelaxation.solve(graph, 3, workers, Deadline.NONE);
      Embedding vectors = solved.embedding();
      double cut = 0;
      double[] sizes = new double[3];
      for (int u = 0; u < n; u++) {
        for (int part = 0; part < 3; part++) {
          sizes[part] += vectors.marginal(u, part);
        }
        for (int arc = graph.start[u]; arc < graph.start[u + 1]; arc++) {
          cut += graph.weight[arc] / 2 * separation(vectors, u, graph.head[arc]);
        }
      }
      assertEquals(solved.objective(), cut, 0.05);
      Arrays.stream(sizes).forEach(size -> assertEquals(3, size, 0.01));
      assertTrue(solved.informationAfter() < solved.informationBefore());
    }
  }

  /** The g of an edge, rebuilt from marginals and directions. Each α must lie in its range. */
  private static double separation(Embedding vectors, int u, int v) {
    double g = 1;
    for (int part = 0; part < 3; part++) {
      double x = vectors.marginal(u, part);
      double w = vectors.marginal(v, part);
      double t = 0;
      for (int j = 0; j < vectors.dimension; j++) {
        t +=
            vectors.directions[(3 * u + part) * vectors.dimension + j]
                * vectors.directions[(3 * v + part) * vectors.dimension + j];
      }
      double alpha = x * w + t * Math.sqrt(x * (1 - x) * w * (1 - w));
      assertTrue(alpha > -0.005 && alpha < Math.min(x, w) + 0.005, x + ", " + w + ", " + alpha);
      g -= alpha;
    }
    return g;
  }

  @Test
  void closesTheGapThatTheBasicRelaxationLeavesOnTwelveVertices() {
    Graph graph = SmallGraphs.sparse(12, 70, 1);
    double optimum = SmallGraphs.optimum(graph, 3);
    Solution basic = new Solver().solve(graph);
    Solution lifted = new Solver().relaxation(Relaxation.LASSERRE).polish(false).solve(graph);
    assertTrue(basic.upperBound().value() > optimum + 0.5, basic.upperBound().toString());
    assertEquals(UpperBound.Kind.LASSERRE_DUAL, lifted.upperBound().kind());
    assertEquals(optimum + 0.05, lifted.upperBound().value(), 0.05);
    assertEquals(optimum, lifted.cut());
    MutualInformation information = lifted.mutualInformation().orElseThrow();
    assertTrue(information.after() < information.before(), information.toString());
  }

  @Test
  void informationOfUniqueBisectionFallsFromOneBitToNone() {
    Graph.Builder cycle = Graph.builder();
    for (int v = 0; v < 8; v++) {
      cycle.addEdge("" + v, "" + (v + 1) % 8);
    }
    Solver solver = new Solver().parts(2).relaxation(Relaxation.LASSERRE);
    MutualInformation information = solver.solve(cycle.build()).mutualInformation().orElseThrow();
    assertEquals(1, information.before(), 0.02);
    assertEquals(0, information.after(), 0.02);
  }

  @Test
  void refusesGraphsPastTheDocumentedLimits() {
    assertEquals(
        List.of(24, 17, 14, 12),
        Stream.of(2, 3, 4, 5).map(LasserreRelaxation::maxVertices).toList());
    Solver solver = new Solver().relaxation(Relaxation.LASSERRE);
    Graph graph = SmallGraphs.sparse(18, 30, 1);
    String message =
        assertThrows(InvalidInputException.class, () -> solver.solve(graph)).getMessage();
    assertTrue(message.contains("at most 17 vertices"), message);
  }
}
