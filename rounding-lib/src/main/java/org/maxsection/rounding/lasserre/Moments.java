package org.maxsection.rounding.lasserre;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * Numbers the unknowns of the relaxation.
 *
 * <p>With ω = exp(2πi/k), a character is the function ω^(Σ a_v x_v) of the parts x, given by its
 * exponents a, and a moment is its mean. Renaming the parts changes no cut, so we may average over
 * x → ±x + c. Then a moment is real, is the same for a and -a, and is 0 unless the charge Σ a_v is
 * 0 mod k. Moment 0 is the constant 1, and no moment exceeds 1 in magnitude.
 */
final class Moments {
  final int vertices;
  final int k;
  private final Map<Long, Integer> numbers = new HashMap<>();

  Moments(int vertices, int k) {
    this.vertices = vertices;
    this.k = k;
    number(new int[vertices]);
  }

  int count() {
    return numbers.size();
  }

  /** The number of the moment with these exponents, which have charge 0 and any representatives. */
  int number(int[] exponents) {
    long code = 0;
    long negated = 0;
    for (int exponent : exponents) {
      code = code * k + Math.floorMod(exponent, k);
      negated = negated * k + Math.floorMod(-exponent, k);
    }
    return numbers.computeIfAbsent(Math.min(code, negated), unseen -> numbers.size());
  }

  /** The probability that each of the vertices, which may repeat, lies in its part. */
  LinearForm probability(int[] chosen, int[] parts) {
    int characters = (int) Math.round(Math.pow(k, chosen.length - 1));
    Map<Integer, Double> terms = new TreeMap<>();
    for (int character = 0; character < characters; character++) {
      int[] exponents = new int[vertices];
      int phase = 0;
      int digits = character;
      for (int i = 1; i < chosen.length; i++) {
        // The first vertex takes the exponent that brings the charge back to 0.
        exponents[chosen[i]] += digits % k;
        exponents[chosen[0]] -= digits % k;
        phase += digits % k * (parts[i] - parts[0]);
        digits /= k;
      }
      double cosine = StrictMath.cos(2 * Math.PI * Math.floorMod(phase, k) / k);
      terms.merge(number(exponents), cosine / characters / k, Double::sum);
    }
    return new LinearForm(terms);
  }
}
