package org.maxsection.rounding.lasserre;

import java.util.Map;

/** A linear combination of a few moments. */
final class LinearForm {
  private final int[] numbers;
  private final double[] coefficients;

  LinearForm(Map<Integer, Double> terms) {
    numbers = terms.keySet().stream().mapToInt(Integer::intValue).toArray();
    coefficients = terms.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  double at(double[] moments) {
    double sum = 0;
    for (int i = 0; i < numbers.length; i++) {
      sum += coefficients[i] * moments[numbers[i]];
    }
    return sum;
  }

  /** Adds a multiple of the coefficients to a vector over all moments. */
  void addTo(double[] target, double factor) {
    for (int i = 0; i < numbers.length; i++) {
      target[numbers[i]] += factor * coefficients[i];
    }
  }
}
