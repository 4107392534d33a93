package org.maxsection.verifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.certificate.Checker;
import org.maxsection.verifier.certificate.Piece;
import org.maxsection.verifier.certificate.Statement;
import org.maxsection.verifier.lp.DualSimplex;
import org.maxsection.verifier.lp.LpSolver;

class VerifierTest {
  @TempDir private Path folder;

  private CheckResult check(Statement statement, List<Piece> tree) throws IOException {
    return Verifier.check(Files.write(folder.resolve("file"), Claims.certificate(statement, tree)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2|0.858|all|0.859|all",
        "3|0.7|all|0.81933|all",
        "2|0.87|x1=0.48:0.52,w1=0.5:0.5|0.87|x1=0.2:0.52,w1=0.5:0.5",
        "2|0.87|x1=0.48:0.52,w1=0.5:0.5|0.87|x1=0.48:0.8,w1=0.5:0.5",
        "2|0.87|x1=0.48:0.52,w1=0.5:0.5|0.87|all"
      })
  void rejectsATrueTreeUnderAFalseClaimWithAFreshChecksum(
      int parts, String rho, String region, String falseRho, String falseRegion)
      throws IOException {
    Statement truth = Claims.local(parts, rho, region);
    Statement lie = Claims.local(parts, falseRho, falseRegion);
    List<Piece> tree = Claims.prove(truth, LpSolver.SIMPLEX);
    assertEquals(
        truth.claim(), assertInstanceOf(CheckResult.Valid.class, check(truth, tree)).claim());
    CheckResult.Invalid result = assertInstanceOf(CheckResult.Invalid.class, check(lie, tree));
    assertEquals(Optional.of(lie.claim()), result.claim());
    assertTrue(result.reason().contains("could not be shown"), result.reason());
  }

  @Test
  void splitsALeafFurtherButOnlyWithinItsBudget() throws IOException {
    List<Piece> rootAlone = List.of(new Piece(CellPath.ROOT, new byte[] {Piece.LEAF}));
    assertInstanceOf(CheckResult.Valid.class, check(Claims.local(2, "0.8", "all"), rootAlone));
    assertInstanceOf(CheckResult.Invalid.class, check(Claims.local(3, "0.8", "all"), rootAlone));
  }

  /**
   * One half of x_1 is fine and the other is not, so a checker that skips either leaf is caught.
   */
  @ParameterizedTest
  @ValueSource(strings = {"x1=0.3:0.52,w1=0.5:0.5", "x1=0.48:0.7,w1=0.5:0.5"})
  void rejectsATreeWithOneFalseLeaf(String region) throws IOException {
    List<Piece> halves = List.of(new Piece(CellPath.ROOT, new byte[] {0, Piece.LEAF, Piece.LEAF}));
    assertInstanceOf(CheckResult.Invalid.class, check(Claims.local(2, "0.87", region), halves));
  }

  @Test
  void boundsEveryNodeThatIsNotASplit() {
    Checker checker = new Checker(Claims.local(3, "1", "all"), new DualSimplex());
    assertTrue(checker.check(new Piece(CellPath.ROOT, new byte[] {-2})).isPresent());
  }
}
