package org.maxsection.rounding.polish;

/** What the techniques of one polish share. */
record Search(Scales scales, Annealer annealer, Budget budget, Incumbent incumbent) {
  /** Whether there is still something to find, and the budget's progress is below {@code end}. */
  boolean continuesBefore(double end) {
    return !incumbent.isOptimal() && budget.progress() < end;
  }
}
