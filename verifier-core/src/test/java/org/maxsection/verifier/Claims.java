package org.maxsection.verifier;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.bound.Method;
import org.maxsection.verifier.certificate.CertificateWriter;
import org.maxsection.verifier.certificate.Piece;
import org.maxsection.verifier.certificate.Statement;
import org.maxsection.verifier.lp.LpSolver;
import org.maxsection.verifier.model.Claim;
import org.maxsection.verifier.model.Rational;
import org.maxsection.verifier.model.Region;
import org.maxsection.verifier.search.Exploration;
import org.maxsection.verifier.search.SearchPlan;
import org.maxsection.verifier.search.Searcher;

/** Short ways for tests to state and prove claims. */
public final class Claims {
  private Claims() {}

  public static Claim of(int parts, String rho, String delta, String shrink, String region) {
    return new Claim(
        parts,
        Rational.parse(rho),
        Rational.parse(delta),
        Rational.parse(shrink),
        Region.parse(region));
  }

  public static Statement local(int parts, String rho, String region) {
    return new Statement(of(parts, rho, "0.01", "1", region), Method.LOCAL);
  }

  public static Searcher searcher(Statement statement, LpSolver lp) {
    return new Searcher(new SearchPlan(statement, lp, SearchPlan.defaultMaxDepth(statement)));
  }

  /** Returns the whole tree of a claim that must be true. */
  public static List<Piece> prove(Statement statement, LpSolver lp) {
    Exploration whole = searcher(statement, lp).search(CellPath.ROOT, 1_000_000);
    assertEquals(List.of(), whole.open());
    assertEquals(List.of(), whole.tooDeep());
    return whole.pieces();
  }

  /** Writes a tree under any statement, true or not, with a correct checksum. */
  public static byte[] certificate(Statement statement, List<Piece> tree) {
    try {
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      CertificateWriter writer = new CertificateWriter(file, statement);
      for (Piece piece : tree) {
        writer.write(piece);
      }
      writer.finish();
      return file.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
