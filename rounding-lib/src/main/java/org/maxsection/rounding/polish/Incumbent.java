package org.maxsection.rounding.polish;

/** The best balanced partition so far. */
final class Incumbent {
  private final double goal;
  private final int[] parts;
  private double cut;

  /** Starts from a balanced walker. No cut exceeds {@code goal}. */
  Incumbent(Walker start, double goal) {
    this.goal = goal;
    parts = start.part.clone();
    cut = start.cut();
  }

  void offer(Walker walker) {
    if (walker.cut() > cut && walker.isBalanced()) {
      cut = walker.cut();
      System.arraycopy(walker.part, 0, parts, 0, parts.length);
    }
  }

  boolean isOptimal() {
    return cut >= goal;
  }

  int[] parts() {
    return parts;
  }
}
