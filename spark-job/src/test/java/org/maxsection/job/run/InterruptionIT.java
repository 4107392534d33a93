package org.maxsection.job.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.maxsection.job.cli.Await;
import org.maxsection.job.cli.Child;
import org.maxsection.job.cli.Cli;
import org.maxsection.job.cli.CliResult;

/**
 * Stops real drivers while they prove the paper's claim. -Dmaxsection.kills=20 is the long form.
 */
class InterruptionIT {
  private static final int SIGKILL = 128 + 9;
  private static final int SIGTERM = 128 + 15;
  @TempDir private static Path home;
  private static Path whole;
  private static JsonNode undisturbed;
  private static int files;
  @TempDir private Path scratch;

  @BeforeAll
  static void certifyWithNoOptions() throws Exception {
    ProcessBuilder plain = Cli.launcher("certify", "--json").directory(home.toFile());
    plain.environment().put("JAVA_OPTS", "-Xmx512m");
    undisturbed = Child.run(plain).expect(0).json();
    whole = home.resolve("runs/k3-rho0.8-delta0.01");
    files = Runs.checkpointFiles(whole).size();
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("maxsection.kills", 3));
  }

  @Test
  void provesThePapersRatioByDefault() {
    assertTrue(undisturbed.get("ratio").asDouble() >= 0.795);
    assertTrue(undisturbed.get("cells").asLong() <= 400_000);
    Cli.run("check", whole).expect(0);
  }

  @Test
  void aSecondPlainCallGetsItsOwnDirectoryAndTheScalarPathTheSameBytes() throws Exception {
    ProcessBuilder again = Cli.launcher("certify", "--master", "local[1]").directory(home.toFile());
    again.environment().put("JAVA_OPTS", "-Dmaxsection.scalar=true");
    var before = Runs.snapshot(whole);

    Child.run(again).expect(0);

    assertEquals(before, Runs.snapshot(whole));
    assertArrayEquals(Runs.certificate(whole), Runs.certificate(Path.of(whole + "-2")));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aKilledDriverResumesOnOtherCoresToTheSameBytes(int seed) throws Exception {
    SplittableRandom random = new SplittableRandom(seed);
    int written = 1 + random.nextInt(Math.max(1, files - 2));
    try (Child driver =
        Child.start(Cli.launcher("certify", "--out", scratch, "--master", "local[2]"))) {
      Await.until(
          () -> Runs.checkpointFiles(scratch).size() >= written || !driver.process().isAlive());
      Thread.sleep(random.nextInt(100));
      driver.process().destroyForcibly();
      assertTrue(List.of(0, SIGKILL).contains(driver.await().exit()));
    }
    JsonNode stopped = Cli.run("status", scratch, "--json").expect(0).json();
    System.out.println(
        "moment " + seed + ": " + stopped.get("state") + " at " + stopped.get("cells"));

    resumeWithoutRepeats(stopped, seed % 2 == 0 ? "local[1]" : "local[3]");
  }

  @Test
  void aLiveDriverKeepsOthersOutAndSigtermPrintsTheWayOn() throws Exception {
    Path run = scratch.resolve("long run");
    CliResult stopped;
    try (Child driver = Child.start(Cli.launcher("certify", "--parts", 4, "--out", run))) {
      Await.until(() -> Runs.checkpointFiles(run).size() > 2);
      assertEquals("running", Cli.run("status", run, "--json").json().get("state").asText());
      Cli.run("resume", run).expectBadInput("another driver");
      driver.process().destroy();
      stopped = driver.await().expect(SIGTERM);
    }

    assertTrue(stopped.err().contains("maxsection: stopped; "), stopped::err);
    assertTrue(stopped.err().strip().endsWith("maxsection resume '" + run + "'"), stopped::err);
    assertFalse(stopped.err().contains("Exception"), stopped::err);
    JsonNode status = Cli.run("status", run, "--json").json();
    assertEquals("interrupted", status.get("state").asText());
    assertTrue(status.get("cells").asLong() > 0);
    assertFalse(Files.exists(run.resolve("summary.json")));
  }

  private void resumeWithoutRepeats(JsonNode stopped, String master) throws Exception {
    JsonNode resumed = Cli.run("resume", scratch, "--master", master, "--json").expect(0).json();
    long left = undisturbed.get("cells").asLong() - stopped.get("cells").asLong();
    assertEquals(left, resumed.get("newCells").asLong());
    assertArrayEquals(Runs.certificate(whole), Runs.certificate(scratch));
  }
}
