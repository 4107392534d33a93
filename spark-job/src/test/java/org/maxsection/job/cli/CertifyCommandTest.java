package org.maxsection.job.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxsection.job.run.Runs;

class CertifyCommandTest {
  @TempDir private Path scratch;

  @Test
  void aTrueClaimExitsZeroWithItsRatioAndTheHashOfItsCertificate() throws Exception {
    JsonNode json = Runs.certifySmall(scratch).expect(0).json();

    assertEquals("certified", json.get("verdict").asText());
    assertEquals(2, json.get("parts").intValue());
    assertEquals(0.858, json.get("rho").doubleValue());
    assertEquals(0.01, json.get("delta").doubleValue());
    assertEquals(1, json.get("shrink").intValue());
    assertTrue(json.get("region").isNull());
    assertEquals(0.849333, json.get("ratio").doubleValue());
    assertTrue(json.get("cells").asLong() > 100 && json.get("seconds").isNumber());
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(Runs.certificate(scratch));
    assertEquals(HexFormat.of().formatHex(digest), json.get("sha256").asText());
    JsonNode summary = new ObjectMapper().readTree(scratch.resolve("summary.json").toFile());
    summary.fieldNames().forEachRemaining(key -> assertEquals(summary.get(key), json.get(key)));
    Cli.run("check", scratch).expect(0);
  }

  @Test
  void theNumberOfCoresDoesNotChangeTheBytes() throws IOException {
    Runs.certifySmall(scratch.resolve("1"), "--master", "local[1]").expect(0);
    Runs.certifySmall(scratch.resolve("7"), "--master", "local[7]").expect(0);

    assertArrayEquals(
        Runs.certificate(scratch.resolve("1")), Runs.certificate(scratch.resolve("7")));
  }

  @Test
  void aRegionYieldsNoRatio() {
    JsonNode json = Runs.certifySmall(scratch, "--region", "x1=0.1:1/3").expect(0).json();

    assertEquals("x1=0.1:1/3", json.get("region").asText());
    assertTrue(json.get("ratio").isNull());
  }

  @ParameterizedTest
  @CsvSource({"3, 0.82, 1", "3, 0.81933, 1", "3, 0.8266, 0.9", "2, 0.859, 1", "2, 0.8737, 0.86451"})
  void aFalseClaimExitsOneWithACounterexampleThatEvalConfirms(
      int parts, double rho, String shrink) {
    JsonNode json =
        Cli.run(
                "certify",
                "--parts",
                parts,
                "--rho",
                rho,
                "--shrink",
                shrink,
                "--out",
                scratch,
                "--json")
            .expect(1)
            .json();

    List<String> call = new ArrayList<>(List.of("eval", "--json", "--shrink", shrink));
    for (Map.Entry<String, JsonNode> coordinate : json.get("counterexample").properties()) {
      List<String> values = new ArrayList<>();
      coordinate.getValue().forEach(value -> values.add(value.textValue()));
      assertTrue(values.stream().allMatch(value -> value.matches("-?\\d+(\\.\\d+)?")), "" + values);
      call.add("--" + coordinate.getKey() + "=" + String.join(",", values));
    }
    JsonNode point = Cli.run(call.toArray()).expect(0).json();
    assertEquals("refuted", json.get("verdict").asText());
    assertTrue(point.get("feasible").asBoolean());
    assertTrue(point.get("f").get(1).asDouble() < rho * point.get("g").asDouble());
    assertFalse(Files.exists(scratch.resolve("certificate.msc")));
    assertEquals(
        json.get("counterexample"),
        Cli.run("resume", scratch, "--json").expect(1).json().get("counterexample"));
  }

  @Test
  void thePrintedCommandQuotesAPathWithSpaces() {
    Path run = scratch.resolve("Anna's run");

    String out = Cli.run("certify", "--parts", 2, "--out", run).expect(0).out();

    assertTrue(out.contains("maxsection check '" + scratch + "/Anna'\\''s run'"), out);
  }

  @Test
  void optionsOverrideTheConfigurationFile() throws IOException {
    Path run = scratch.resolve("run");
    Path file = scratch.resolve("claim.conf");
    Files.writeString(file, "parts = 2\nrho = 0.99\nmaster = local[3]\nout = " + run);

    CliResult result = Cli.run("certify", "--config", file, "--rho", "5/6", "--json").expect(0);

    assertEquals("5/6", result.json().at("/exact/rho").asText());
    assertTrue(result.err().contains("local[3]"), result::err);
    assertTrue(Files.exists(run.resolve("certificate.msc")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --rho       | 0           | rho must be above 0
          --rho       | 1.01        | rho must be above 0
          --rho       | 0,8         | is not a number
          --delta     | 0           | delta must be above 0
          --delta     | 1           | delta must be above 0
          --shrink    | 0           | shrink
          --shrink    | 1.5         | shrink
          --parts     | 6           | parts
          --region    | x1=0.5:0.4  | is empty
          --region    | y1=0:1      | region
          --region    | x3=0:1      | x3 cannot be limited
          --region    | ''          | region
          --method    | fast        | 'fast' is not local or paper
          --lp        | cplex       | 'cplex' is not simplex or ojalgo
          --max-depth | -1          | max-depth must be from 0
          --max-depth | 99999999999 | not a whole number
          --master    | local[0]    | master 'local[0]'
          --master    | yarn        | spark-submit
          --config    | absent.conf | absent.conf: no such file
          """)
  void badInputGetsOneLineAndLeavesNothingBehind(String option, String value, String message) {
    Cli.run("certify", option, value, "--out", scratch.resolve("run")).expectBadInput(message);

    assertFalse(Files.exists(scratch.resolve("run")));
  }

  @Test
  void refusesAnOutputThatIsOccupiedOrCannotBeWritten() throws IOException {
    Path file = Files.writeString(scratch.resolve("notes.txt"), "mine");
    Map<Path, String> before = Runs.snapshot(scratch);

    Runs.certifySmall(scratch).expectBadInput("is not empty", "notes.txt");
    Runs.certifySmall(file).expectBadInput("cannot write to " + file);
    Runs.certifySmall(file.resolve("below")).expectBadInput("cannot write to " + file);
    Runs.certifySmall("").expectBadInput("empty");
    Runs.certifySmall("nosuchfs:///run").expectBadInput("nosuchfs");

    assertEquals(before, Runs.snapshot(scratch));
  }

  @Test
  void aSettingThatSparkRefusesIsBadInput() throws IOException {
    Path file = Files.writeString(scratch.resolve("spark.conf"), "spark.task.cpus = many");

    Runs.certifySmall(scratch.resolve("run"), "--config", file).expectBadInput("many");
  }

  @Test
  void thePapersMethodCountsTheCellsThatItEvaluated() {
    String region = "x1=0.3:0.35,x2=0.3:0.35,w1=0.3:0.35,w2=0.3:0.35,t1=-0.5:0,t2=-0.5:0,t3=-0.5:0";

    JsonNode json =
        Cli.run(
                "certify",
                "--method",
                "paper",
                "--rho",
                0.5,
                "--region",
                region,
                "--out",
                scratch,
                "--json")
            .expect(0)
            .json();

    assertEquals(json.get("newCells"), json.get("cells"));
    assertTrue(
        json.get("cells").asLong()
            < Cli.run("check", scratch, "--json").expect(0).json().get("nodes").asLong());
  }

  @Test
  void neverOverwritesARunButPointsToResume() throws IOException {
    Cli.run("certify", "--rho", 0.9, "--out", scratch).expect(1);
    Map<Path, String> before = Runs.snapshot(scratch);

    Cli.run("certify", "--rho", 0.9, "--out", scratch).expectBadInput("resume");
    Cli.run("certify", "--out", scratch.toUri()).expectBadInput("rho 0.9, not 0.8");

    assertEquals(before, Runs.snapshot(scratch));
  }
}
