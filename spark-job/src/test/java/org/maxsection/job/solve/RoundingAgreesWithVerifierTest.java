package org.maxsection.job.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxsection.rounding.round.Embedding;
import org.maxsection.rounding.round.ThresholdRounding;
import org.maxsection.verifier.model.Configuration;
import org.maxsection.verifier.model.CutProbability;
import org.maxsection.verifier.model.Rational;

/** The algorithm that runs is the one whose f is proved. The two modules share no code. */
class RoundingAgreesWithVerifierTest {
  private static final int DRAWS = 40_000;

  /** Four and a half standard deviations of a frequency near one half. */
  private static final double TOLERANCE = 4.5 * 0.5 / Math.sqrt(DRAWS);

  @ParameterizedTest
  @CsvSource({"2, 1", "2, 0.86451", "3, 1", "3, 0.9", "4, 1", "4, 0.7", "5, 1", "5, 0.9"})
  void edgeIsCutWithProbabilityFAndMarginalsAreKept(int k, String shrink) {
    Random random = new Random(k);
    for (int round = 0; round < 6; round++) {
      // The chance of each pair of parts. Later rounds get zeros, and so integral marginals.
      int[][] table = new int[k][k];
      table[random.nextInt(k)][random.nextInt(k)] = 5;
      for (int cell = 0; cell < 2 * k * k >> round; cell++) {
        table[random.nextInt(k)][random.nextInt(k)] += 1 + random.nextInt(20);
      }
      assertAgrees(table, Rational.parse(shrink));
    }
  }

  @Test
  void agreesNearTheWorstConfiguration() {
    assertAgrees(new int[][] {{0, 0, 415}, {0, 0, 66}, {66, 414, 39}}, Rational.ONE);
  }

  @Test
  void integralMarginalGetsFreshVectorForThatPartAlone() {
    assertAgrees(new int[][] {{0, 1, 0}, {1, 0, 0}, {0, 0, 0}}, Rational.parse("0.6"));
    assertAgrees(new int[][] {{1, 0, 0}, {0, 0, 0}, {0, 0, 0}}, Rational.parse("0.6"));
  }

  @Test
  void symmetricVectorsAreTheUniformConfiguration() {
    Embedding apart = Embedding.symmetric(2, 3, 2, new double[] {1, 0, -0.5, Math.sqrt(0.75)});
    List<Rational> uniform = Stream.generate(() -> Rational.of(1, 3)).limit(3).toList();
    List<Rational> zero = List.of(Rational.ZERO, Rational.ZERO, Rational.ZERO);
    assertAgrees(apart, Configuration.ofAlpha(uniform, uniform, zero), Rational.ONE);
  }

  /** Realises the table with one coordinate for each of its cells. */
  private static void assertAgrees(int[][] table, Rational shrink) {
    int k = table.length;
    int total = Stream.of(table).flatMapToInt(IntStream::of).sum();
    List<Rational> x = new ArrayList<>();
    List<Rational> w = new ArrayList<>();
    List<Rational> alpha = new ArrayList<>();
    double[] marginals = new double[2 * k];
    double[] deviations = new double[2 * k * k * k];
    for (int part : IntStream.range(0, k).toArray()) {
      x.add(Rational.of(IntStream.of(table[part]).sum(), total));
      w.add(Rational.of(Stream.of(table).mapToInt(row -> row[part]).sum(), total));
      alpha.add(Rational.of(table[part][part], total));
      marginals[part] = x.get(part).doubleValue();
      marginals[k + part] = w.get(part).doubleValue();
      for (int cell = 0; cell < k * k; cell++) {
        double truth = Math.sqrt((double) table[cell / k][cell % k] / total);
        deviations[part * k * k + cell] = truth * ((cell / k == part ? 1 : 0) - marginals[part]);
        deviations[(k + part) * k * k + cell] =
            truth * ((cell % k == part ? 1 : 0) - marginals[k + part]);
      }
    }
    Embedding embedding = Embedding.general(2, k, k * k, marginals, deviations);
    assertAgrees(embedding, Configuration.ofAlpha(x, w, alpha), shrink);
  }

  private static void assertAgrees(Embedding embedding, Configuration expected, Rational shrink) {
    int k = embedding.parts;
    double c = shrink.doubleValue();
    ThresholdRounding rounding = new ThresholdRounding(embedding, c);
    SplittableRandom random = new SplittableRandom(1);
    double cut = 0;
    double[][] frequency = new double[2][k];
    for (int draw = 0; draw < DRAWS; draw++) {
      int[] parts = rounding.draw(random);
      cut += parts[0] == parts[1] ? 0 : 1.0 / DRAWS;
      frequency[0][parts[0]] += 1.0 / DRAWS;
      frequency[1][parts[1]] += 1.0 / DRAWS;
    }
    String place = expected + " with shrink " + shrink;
    assertEquals(CutProbability.enclose(expected, shrink).low(), cut, TOLERANCE, place);
    for (int part = 0; part < k; part++) {
      assertEquals(
          c * expected.x().get(part).doubleValue() + (1 - c) / k,
          frequency[0][part],
          TOLERANCE,
          place);
      assertEquals(
          c * expected.w().get(part).doubleValue() + (1 - c) / k,
          frequency[1][part],
          TOLERANCE,
          place);
    }
  }
}
