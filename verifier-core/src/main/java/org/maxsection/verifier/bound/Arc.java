package org.maxsection.verifier.bound;

import org.maxsection.verifier.arithmetic.Turn;

/** Bounds on the angle u from 0 to 1 with cos(pi u) = t: guessed, then verified by the cosine. */
final class Arc {
  private Arc() {}

  static double atMost(double t) {
    double guess = StrictMath.acos(t) / Math.PI;
    for (double margin = 0x1p-46; guess - margin > 0; margin *= 4) {
      // The cosine falls, so an angle with a larger cosine is smaller.
      if (Turn.cos(guess - margin) - 2 * Turn.ERROR >= t) {
        return guess - margin;
      }
    }
    return 0;
  }

  static double atLeast(double t) {
    return Math.min(1, Math.nextUp(1 - atMost(-t)));
  }
}
