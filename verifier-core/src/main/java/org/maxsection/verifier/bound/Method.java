package org.maxsection.verifier.bound;

import java.util.Locale;
import org.maxsection.verifier.model.Claim;
import org.maxsection.verifier.model.InvalidInputException;
import org.maxsection.verifier.model.Rational;

/** How cells are laid out and bounded. */
public enum Method {
  /** Cells in the angles, with slopes taken on each cell. */
  LOCAL,
  /** The paper's procedure: cells in t, with its global gradient constants. */
  PAPER;

  /** Refuses a claim that this method cannot bound. */
  public void requireApplies(Claim claim) {
    if (this == PAPER && (claim.parts() != 3 || !claim.shrink().equals(Rational.ONE))) {
      throw new InvalidInputException(
          "the paper's method needs 3 parts and shrink 1: its gradient constants hold only there");
    }
  }

  /** Returns the name that certificates and the command line use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
