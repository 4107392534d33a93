package org.maxsection.job.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxsection.job.cli.Cli;
import org.maxsection.job.config.Settings;
import org.maxsection.job.engine.EngineSettings;
import org.maxsection.job.run.RunView.State;
import org.maxsection.job.schedule.Explorer;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.certificate.Piece;
import org.maxsection.verifier.model.Configuration;
import org.maxsection.verifier.model.Rational;
import org.maxsection.verifier.search.Exploration;
import org.maxsection.verifier.search.SearchPlan;
import org.maxsection.verifier.search.Searcher;

class ProverTest {
  private static final SearchPlan PLAN = new Settings(Runs.SMALL).plan();
  @TempDir private static Path whole;
  private static long cells;
  @TempDir private Path run;

  @BeforeAll
  static void certifyUndisturbed() throws Exception {
    cells = prover(Explorer.SEARCHER).certify(directory(whole), PLAN).newCells();
  }

  @Test
  void cellsThatThrowAreListedWithTheirCauseAndRetriedAlone() throws Exception {
    Explorer.Factory faulty =
        plan -> {
          Searcher searcher = new Searcher(plan);
          return (root, budget) -> {
            if (budget > 1 || (root.depth() == 6 && root.steps()[5] % 2 == 1)) {
              throw new ArithmeticException("bad\ncell");
            }
            return searcher.search(root, budget);
          };
        };
    assertEquals(State.UNDECIDED, prover(faulty).certify(directory(run), PLAN).run().state());

    JsonNode undecided = Cli.run("resume", run, "--json").expect(3).json();
    JsonNode retried = Cli.run("resume", run, "--retry", "--json").expect(0).json();

    assertFalse(undecided.get("undecided").isEmpty());
    for (JsonNode cell : undecided.get("undecided")) {
      assertEquals("failed", cell.get("cause").asText());
      assertEquals(6, cell.get("depth").asInt());
      assertTrue(cell.get("message").asText().endsWith("ArithmeticException: bad cell"));
    }
    long decided = undecided.get("cells").asLong() - undecided.get("undecidedCells").asLong();
    assertTrue(decided > 100, "the run went on around the failures");
    assertEquals(cells - decided, retried.get("newCells").asLong());
    assertArrayEquals(Runs.certificate(whole), Runs.certificate(run));
  }

  @Test
  void aSearchThatClosesNothingIsGivenUp() throws Exception {
    Explorer.Factory hopeless =
        plan ->
            (root, budget) -> {
              if (root.depth() == 40) {
                return new Exploration(List.of(), List.of(), List.of(root), 1, Optional.empty());
              }
              String path = root.depth() == 0 ? "" : root.toString();
              List<CellPath> halves =
                  List.of(CellPath.parse(path + "a"), CellPath.parse(path + "A"));
              Piece split = new Piece(root, new byte[] {0});
              return new Exploration(List.of(split), halves, List.of(), 1, Optional.empty());
            };

    RunView stopped = prover(hopeless).certify(directory(run), PLAN).run();

    assertEquals(State.UNDECIDED, stopped.state());
    assertTrue(stopped.coverage().undecided() >= 250_000);
    assertTrue(stopped.coverage().open() > 0);
    assertEquals(State.UNDECIDED, directory(run).view().state());
  }

  @Test
  void aSearchThatLosesCellsNeverCertifies() {
    Explorer.Factory forgetful =
        plan ->
            (root, budget) -> new Exploration(List.of(), List.of(), List.of(), 1, Optional.empty());

    assertThrows(IOException.class, () -> prover(forgetful).certify(directory(run), PLAN));

    assertFalse(Files.exists(run.resolve("certificate.msc")));
  }

  @Test
  void aSearchThatInventsACounterexampleNeverRefutes() {
    Explorer.Factory lying =
        plan -> {
          List<Rational> half = List.of(Rational.of(1, 2), Rational.of(1, 2));
          Configuration point =
              Configuration.ofAlpha(half, half, List.of(Rational.ZERO, Rational.ZERO));
          return (root, budget) ->
              new Exploration(List.of(), List.of(), List.of(), 1, Optional.of(point));
        };

    assertThrows(IllegalStateException.class, () -> prover(lying).certify(directory(run), PLAN));

    assertFalse(Files.exists(run.resolve("summary.json")));
  }

  /** The disk fills in a checkpoint, in the certificate, or in the summary. */
  @ParameterizedTest
  @ValueSource(strings = {"checkpoints", "certificate.msc", "summary.json"})
  void aDiskThatFillsAndIsFreedGivesTheSameBytes(String place) throws Exception {
    AtomicLong room = new AtomicLong(Long.MAX_VALUE);
    RunDirectory small = new RunDirectory(new SmallDisk(directory(run).folder(), room));
    if (place.equals("checkpoints")) {
      room.set(400);
      expectFullDisk(place, () -> prover(Explorer.SEARCHER).certify(small, PLAN));
    } else {
      prover(Explorer.SEARCHER).certify(small, PLAN);
      Runs.removeVerdict(run);
      room.set(place.equals("summary.json") ? Runs.certificate(whole).length + 400 : 400);
      expectFullDisk(
          place, () -> prover(Explorer.SEARCHER).resume(small, new Settings(Runs.SMALL)));
    }
    RunView stopped = directory(run).view();

    JsonNode resumed = Cli.run("resume", run, "--json").expect(0).json();

    assertEquals(State.INTERRUPTED, stopped.state());
    assertEquals(cells - stopped.coverage().cells(), resumed.get("newCells").asLong());
    assertArrayEquals(Runs.certificate(whole), Runs.certificate(run));
  }

  private static void expectFullDisk(String place, Executable call) {
    String message = assertThrows(IOException.class, call).getMessage();
    assertTrue(message.matches("cannot write .*" + place + ".*: No space left on device"), message);
  }

  private static Prover prover(Explorer.Factory explorers) {
    return new Prover(EngineSettings.inherited(), explorers, progress -> {}, warning -> {});
  }

  private static RunDirectory directory(Path path) throws IOException {
    return RunDirectory.at(path.toString(), EngineSettings.inherited());
  }
}
