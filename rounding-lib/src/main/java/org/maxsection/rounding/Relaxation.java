package org.maxsection.rounding;

/** The semidefinite program whose solution is rounded. */
public enum Relaxation {
  /** One vector a vertex, solved in low rank. For graphs of any size. */
  BASIC,
  /**
   * Level 2 of the Lasserre hierarchy, conditioned on one vertex: the paper's route, at the level
   * that can run. For at most 24, 17, 14 and 12 vertices with 2, 3, 4 and 5 parts.
   */
  LASSERRE
}
