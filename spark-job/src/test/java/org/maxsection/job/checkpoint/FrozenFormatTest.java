package org.maxsection.job.checkpoint;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxsection.job.cli.Cli;

/**
 * A run in format 1, never to be written again: it has a lost file, both kinds of undecided cell,
 * and open subtrees. Nothing here depends on how today's bound splits.
 */
class FrozenFormatTest {
  @TempDir private File run;

  @BeforeEach
  void copyFixture() throws IOException {
    FileUtils.copyDirectory(new File("src/test/resources/checkpoint-format-1"), run);
  }

  @Test
  void readsWhatFormatOneRecorded() {
    JsonNode status = Cli.run("status", run, "--json").expect(0).json();

    assertEquals("interrupted", status.get("state").asText());
    assertEquals("5/6", status.at("/exact/rho").asText());
    assertEquals("x1=0:0.75", status.get("region").asText());
    assertEquals(384, status.get("cells").asInt());
    assertEquals(13, status.get("openCells").asInt());
    assertEquals(56, status.get("undecidedCells").asInt());
    assertEquals(
        List.of("failed", "too-deep"),
        status.findValuesAsText("cause").stream().distinct().sorted().toList());
  }

  @Test
  void resumesFormatOneToACertificateThatChecks() {
    Cli.run("resume", run, "--retry", "--max-depth", 100).expect(0);

    Cli.run("check", run).expect(0);
  }
}
