package org.maxsection.verifier.certificate;

import org.maxsection.verifier.bound.Cell;
import org.maxsection.verifier.bound.Method;
import org.maxsection.verifier.model.Claim;
import org.maxsection.verifier.model.InvalidInputException;
import org.maxsection.verifier.model.Rational;
import org.maxsection.verifier.model.Region;

/** What a certificate's header says: the claim, and the method that lays out its cells. */
public record Statement(Claim claim, Method method) {
  private static final String[] KEYS = {"parts", "rho", "delta", "shrink", "region", "method"};

  public Statement {
    method.requireApplies(claim);
  }

  /** Reads exactly what {@link #toString} writes, or throws InvalidInputException. */
  public static Statement parse(String text) {
    String[] lines = text.split("\n", KEYS.length + 1);
    String[] values = new String[KEYS.length];
    for (int i = 0; i < KEYS.length; i++) {
      if (i >= lines.length || !lines[i].startsWith(KEYS[i] + " ")) {
        throw new InvalidInputException("the line for " + KEYS[i] + " is missing");
      }
      values[i] = lines[i].substring(KEYS[i].length() + 1);
    }
    if (!values[0].matches("[0-9]")) {
      throw new InvalidInputException("the number of parts is not a digit");
    }
    Claim claim =
        new Claim(
            Integer.parseInt(values[0]),
            Rational.parse(values[1]),
            Rational.parse(values[2]),
            Rational.parse(values[3]),
            Region.parse(values[4]));
    Statement statement =
        new Statement(claim, values[5].equals("paper") ? Method.PAPER : Method.LOCAL);
    if (!statement.toString().equals(text)) {
      throw new InvalidInputException("the claim or the method is not in its standard spelling");
    }
    return statement;
  }

  /** Returns a new cell at the root. */
  public Cell root() {
    return new Cell(claim, method);
  }

  /** Returns six lines of ASCII, the same for equal statements. */
  @Override
  public String toString() {
    return "parts %s\nrho %s\ndelta %s\nshrink %s\nregion %s\nmethod %s\n"
        .formatted(
            claim.parts(), claim.rho(), claim.delta(), claim.shrink(), claim.region(), method);
  }
}
