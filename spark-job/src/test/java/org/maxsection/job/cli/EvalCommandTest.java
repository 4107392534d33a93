package org.maxsection.job.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class EvalCommandTest {
  private static final String UNIFORM = "--x 1/3,1/3,1/3 --w 1/3,1/3,1/3 ";
  private static final Path POINTS = Cli.PROJECT.resolve("examples/points.csv");

  @Test
  void alphaAndTDescribeTheSameConfiguration() {
    JsonNode byAlpha = json(UNIFORM + "--alpha 0,0,0");
    assertEquals(byAlpha, json(UNIFORM + "--t -0.5,-0.5,-0.5"));
    assertEquals(0.8265829, byAlpha.get("ratio").asDouble(), 1e-7);
    assertEquals(1, byAlpha.get("g").asDouble());
    assertTrue(byAlpha.get("feasible").asBoolean());
    double width = byAlpha.at("/f/1").asDouble() - byAlpha.at("/f/0").asDouble();
    assertTrue(width > 0 && width < 1e-7, "width " + width);
  }

  @Test
  void givesThePapersRatioInFixedOrder() {
    JsonNode result = json("--x .25,.25,.5 --w .25,.25,.5 --alpha 0,0,0 --fixed-order");
    assertEquals(0.719289, result.get("ratio").asDouble(), 1e-6);
  }

  @Test
  void aCorrelationThatAlphaLeavesOpenIsZeroUnlessGiven() {
    String corner = "--x 1,0 --w 1,0 --alpha 1,0 --shrink 0.9";
    assertEquals(2 * 0.95 * 0.05, json(corner).at("/f/1").asDouble(), 1e-8);
    assertEquals(0, json(corner + " --t 1,1").at("/f/1").asDouble(), 1e-8);
    assertTrue(json(corner).get("ratio").isNull());
  }

  @Test
  void namesWhatAnInfeasibleConfigurationBreaks() {
    JsonNode result = json("--x .6,.4 --w .6,.4 --alpha 0,0");
    assertFalse(result.get("feasible").asBoolean());
    assertEquals("x1 + w1 - 2 alpha1 <= g", result.at("/violated/0").asText());
  }

  @Test
  void aTableGivesOneObjectALine() {
    List<JsonNode> rows =
        Cli.run("eval", "--file", POINTS, "--json")
            .expect(0)
            .out()
            .lines()
            .map(line -> new CliResult(0, line, "").json())
            .toList();
    assertEquals(6, rows.size());
    assertEquals("worst known", rows.get(2).get("label").asText());
    assertEquals(0.81932828, rows.get(2).get("ratio").asDouble(), 1e-8);
  }

  @Test
  void badInputGetsOneLine() {
    eval("--x .5,.6 --w .5,.5 --alpha 0,0").expectBadInput("x sum to 1.1");
    eval("--x .5,.5 --w .5,.5").expectBadInput("--alpha or --t");
    eval("--x .5,half --w .5,.5 --t 0,0").expectBadInput("--x", "'half' is not a number");
    eval(UNIFORM + "--alpha 0,0").expectBadInput("alpha has 2 values");
    eval(UNIFORM + "--alpha 0,0,0 --shrink 1.5").expectBadInput("shrink");
    eval(UNIFORM + "--file points.csv").expectBadInput("not both");
    eval("--file missing.csv").expectBadInput("missing.csv: no such file");
  }

  @Test
  void theCommandThatWorstSuggestsGivesItsRatio() {
    String text = Cli.run("worst", "--parts", 2, "--shrink", 0.9).expect(0).out();
    String options = text.substring(text.indexOf("--x=")).strip();
    JsonNode worst = Cli.run("worst", "--parts", 2, "--shrink", 0.9, "--json").json();
    for (String key : List.of("ratio", "x", "w", "alpha")) {
      assertEquals(worst.get(key), json(options).get(key));
    }
  }

  private static JsonNode json(String options) {
    return eval(options + " --json").expect(0).json();
  }

  private static CliResult eval(String options) {
    return Cli.run((Object[]) ("eval " + options).split(" "));
  }
}
