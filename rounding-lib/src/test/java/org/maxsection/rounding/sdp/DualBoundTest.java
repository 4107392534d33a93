package org.maxsection.rounding.sdp;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.maxsection.rounding.Graph;
import org.maxsection.rounding.SmallGraphs;
import org.maxsection.rounding.graph.Adjacency;
import org.maxsection.rounding.work.Deadline;
import org.maxsection.rounding.work.Workers;

class DualBoundTest {
  private final Workers workers = new Workers(2);
  private final CholeskyCheck check = new CholeskyCheck(workers, Deadline.NONE);
  private final SplittableRandom stream = new SplittableRandom(1);

  @AfterEach
  void stopThreads() {
    workers.close();
  }

  @Test
  void boundHoldsAfterAnyNumberOfSweeps() {
    Random random = new Random(1);
    for (int round = 0; round < 120; round++) {
      int k = 2 + round % 3;
      Graph graph = SmallGraphs.random(k + random.nextInt(10 - k), random);
      double optimum = SmallGraphs.optimum(graph, k);
      LowRankSolver solver = new LowRankSolver(problem(graph, k), 2 + round % 8, stream, workers);
      for (int stop : new int[] {0, 1, 2, 5, 20, 200}) {
        while (solver.sweeps() < stop) {
          solver.sweep();
        }
        DualPoint dual = solver.dual();
        Spectrum spectrum = new Spectrum(dual, workers);
        double shift = spectrum.estimate(100, stream, Deadline.NONE).shift() + 1e-7;
        OptionalDouble bound = check.prove(dual, shift, spectrum.border(shift));
        assertTrue(
            bound.orElse(Double.NaN) >= optimum,
            "round " + round + ", " + stop + " sweeps: " + bound + " at shift " + shift);
      }
    }
  }

  @Test
  void noLyingShiftOrBorderProvesFalseBound() {
    Random random = new Random(2);
    int proved = 0;
    int refusedBelowOptimum = 0;
    for (int round = 0; round < 60; round++) {
      Graph graph = SmallGraphs.random(4 + round % 5, random);
      double optimum = SmallGraphs.optimum(graph, 3);
      DualPoint dual = solved(graph, 100);
      for (int lie = 0; lie < 40; lie++) {
        double shift = random.nextGaussian() * Math.pow(10, -random.nextInt(6));
        double[] border = new Spectrum(dual, workers).border(shift);
        double factor = new double[] {1, 1e3, 1e18, -1, Double.NaN}[lie % 5];
        Arrays.setAll(border, v -> border[v] * factor);
        OptionalDouble bound = check.prove(dual, shift, border);
        assertTrue(bound.orElse(optimum) >= optimum, "round " + round + ", shift " + shift);
        proved += bound.isPresent() ? 1 : 0;
        refusedBelowOptimum += bound.isEmpty() && dual.bound(shift, 0) < optimum ? 1 : 0;
      }
    }
    assertTrue(proved > 100 && refusedBelowOptimum > 100, proved + ", " + refusedBelowOptimum);
  }

  @Test
  void factorisationOverManyPanelsAgreesWithLanczosOnTheLeastShift() {
    DualPoint dual = solved(SmallGraphs.sparse(301, 3000, 5), 30);
    Spectrum spectrum = new Spectrum(dual, workers);
    double least = spectrum.estimate(400, stream, Deadline.NONE).shift();
    assertTrue(check.prove(dual, least + 1e-8, spectrum.border(least + 1e-8)).isPresent());
    assertFalse(check.prove(dual, least - 1e-8, spectrum.border(least - 1e-8)).isPresent());
    for (int steps : new int[] {1, 5, 20, 60}) {
      Spectrum.Estimate early = spectrum.estimate(steps, stream, Deadline.NONE);
      assertTrue(early.shift() <= least + 1e-9 && least <= early.likelyShift(), early.toString());
    }
  }

  private DualPoint solved(Graph graph, int sweeps) {
    LowRankSolver solver = new LowRankSolver(problem(graph, 3), 12, stream, workers);
    while (solver.sweeps() < sweeps) {
      solver.sweep();
    }
    return solver.dual();
  }

  private static Constraints problem(Graph graph, int k) {
    return new Constraints(Adjacency.of(SmallGraphs.edges(graph)), k);
  }
}
