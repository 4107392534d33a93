package org.maxsection.verifier.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxsection.verifier.Claims;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.bound.Method;
import org.maxsection.verifier.certificate.Checker;
import org.maxsection.verifier.certificate.Piece;
import org.maxsection.verifier.certificate.Statement;
import org.maxsection.verifier.lp.DualSimplex;
import org.maxsection.verifier.lp.LpSolver;

class SearcherTest {
  private static final Statement SMALL = Claims.local(3, "0.7", "all");

  @Test
  void treeDoesNotDependOnBudgetsOrderOrDepthLimits() {
    Exploration shallow =
        new Searcher(new SearchPlan(SMALL, LpSolver.SIMPLEX, 12)).search(CellPath.ROOT, 1 << 20);
    assertFalse(shallow.tooDeep().isEmpty());
    assertTrue(shallow.tooDeep().stream().allMatch(path -> path.depth() == 12));

    Random random = new Random(1);
    Searcher searcher = Claims.searcher(SMALL, LpSolver.SIMPLEX);
    List<Piece> pieces = new ArrayList<>(shallow.pieces());
    List<CellPath> open = new ArrayList<>(shallow.tooDeep());
    while (!open.isEmpty()) {
      Exploration found =
          searcher.search(open.remove(random.nextInt(open.size())), 1 + random.nextInt(30));
      pieces.addAll(found.pieces());
      open.addAll(found.open());
    }
    pieces.sort(Comparator.comparing(Piece::first));
    assertArrayEquals(
        Claims.certificate(SMALL, Claims.prove(SMALL, LpSolver.SIMPLEX)),
        Claims.certificate(SMALL, pieces));
  }

  @Test
  void papersClaimTakesAtMost400000Cells() {
    Searcher searcher = Claims.searcher(Claims.local(3, "0.8", "all"), LpSolver.SIMPLEX);
    Exploration whole = searcher.search(CellPath.ROOT, 400_000);
    assertEquals(List.of(), whole.open());
    assertEquals(List.of(), whole.tooDeep());
  }

  @Test
  void ojAlgoFindsTheSameProof() {
    Statement statement = Claims.local(2, "0.858", "all");
    assertEquals(
        Claims.prove(statement, LpSolver.SIMPLEX), Claims.prove(statement, LpSolver.OJALGO));
  }

  @Test
  void papersMethodSplitsSixteenAndEightWaysAndPassesTheCheck() {
    String region = "x1=0.1:0.15,x2=0.3:0.35,w1=0.4:0.45,w2=0.2:0.25,t1=0:0.4,t2=0:0.4,t3=0:0.4";
    Statement statement = new Statement(Claims.of(3, "0.7", "0.01", "1", region), Method.PAPER);
    Piece tree = Claims.prove(statement, LpSolver.OJALGO).get(0);
    assertTrue(tree.nodes().length > 31 * 8, tree::toString);
    tree.walk(
        statement,
        (cell, node) -> {
          int phase = cell.depth() % 7;
          assertTrue(node == phase || (node == Piece.LEAF && (phase == 0 || phase == 4)));
        });
    assertEquals(Optional.empty(), new Checker(statement, new DualSimplex()).check(tree));
  }

  @ParameterizedTest
  @CsvSource({"2, 0.859, 0.01, 1", "2, 0.8737, 0.0001, 0.86451", "3, 0.82, 0.01, 1"})
  void searchAloneEndsInACounterexampleToAFalseClaim(
      int parts, String rho, String delta, String shrink) {
    Statement statement = new Statement(Claims.of(parts, rho, delta, shrink, "all"), Method.LOCAL);
    Exploration found = Claims.searcher(statement, LpSolver.SIMPLEX).search(CellPath.ROOT, 1 << 22);
    assertTrue(statement.claim().isRefutedBy(found.counterexample().orElseThrow()));
  }
}
