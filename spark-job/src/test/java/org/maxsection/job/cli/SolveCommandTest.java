package org.maxsection.job.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveCommandTest {
  private static final Path EXAMPLES = Cli.PROJECT.resolve("examples/graphs");
  private static final Path KINGS = EXAMPLES.resolve("kings.graph");

  @TempDir Path folder;

  @Test
  void jsonHasThePromisedKeys() {
    JsonNode json = Cli.run("solve", KINGS, "--json").expect(0).json();
    assertEquals(64, json.get("vertices").asInt());
    assertEquals(210, json.get("edges").asInt());
    assertEquals(3, json.get("sizes").size());
    assertEquals("sdp-dual", json.get("upperBoundKind").asText());
    double ratio = json.get("cut").asDouble() / json.get("upperBound").asDouble();
    assertEquals(ratio, json.get("ratio").asDouble());
    assertTrue(ratio > 0.9 && ratio < 1, json.toString());
    assertTrue(json.get("roundedCut").asInt() < json.get("cut").asInt());
    assertTrue(json.get("seconds").isNumber());
  }

  @Test
  void textSaysWhatWasShownAndWhatToDoNext() {
    CliResult result = Cli.run("solve", EXAMPLES.resolve("petersen.gml")).expect(0);
    for (String fragment :
        List.of(
            "(GML): 10 vertices, 15 edges", "upper bound  15 (proved", "optimal", "--out FILE")) {
      assertTrue(result.out().contains(fragment), result.out());
    }
    assertEquals("", result.err());
  }

  @Test
  void outHoldsLabelsAsInTheInput() throws IOException {
    Path graph =
        Files.writeString(folder.resolve("my graph.csv"), "東京,007,0.1\n007,\"a\tb\",0.2\n");
    Path out = Files.writeString(folder.resolve("parts.tsv"), "an earlier result");
    JsonNode json = Cli.run("solve", graph, "--out", out, "--json").expect(0).json();
    assertEquals("0.3", json.get("cut").asText());
    assertEquals("0.3", json.get("upperBound").asText());
    assertTrue(Files.readString(out).matches("東京\t[012]\n007\t[012]\n\"a\tb\"\t[012]\n"));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(2, files.count());
    }
  }

  @Test
  void outNeverReplacesAnInputOrOutlivesBadInput() throws IOException {
    Path graph = Files.copy(KINGS, folder.resolve("kings.graph"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), graph);
    Cli.run("solve", graph, "--out", link).expectBadInput("is an input");
    Cli.run("solve", KINGS, "--vectors", graph, "--out", graph).expectBadInput("is an input");
    Cli.run("solve", folder.resolve("missing"), "--out", graph).expectBadInput("no such file");
    assertEquals(-1, Files.mismatch(KINGS, graph));
    Cli.run("solve", graph, "--out", folder).expectBadInput("is a folder");
    Cli.run("solve", graph, "--out", folder.resolve("no/parts")).expectBadInput("does not exist");
  }

  @Test
  void badInputGetsOneLine() throws IOException {
    Path pair = Files.writeString(folder.resolve("pair.txt"), "a b\na b\n");
    Cli.run("solve", pair).expectBadInput("pair.txt", "too few for 3 parts");
    Cli.run("solve", KINGS, "--format", "gset").expectBadInput("kings.graph line");
    Cli.run("solve", KINGS, "--format", "dot").expectBadInput("none of gset");
    Cli.run("solve", KINGS, "--time-limit", "0").expectBadInput("above 0");
    Cli.run("solve", KINGS, "--parts", "1").expectBadInput("from 2 to 256");
    Cli.run("solve", KINGS, "--shrink", "3/2").expectBadInput("at most 1");
    Cli.run("solve", KINGS, "--relaxation", "lasserre").expectBadInput("at most 17 vertices");
  }

  @Test
  void warnsThatNegativeWeightsHaveNoGuarantee() throws IOException {
    Path graph = Files.writeString(folder.resolve("signed.txt"), "a b -1\nb c 2\nc d 1\n");
    CliResult result = Cli.run("solve", graph, "--json").expect(0);
    assertEquals(3, result.json().get("cut").asInt());
    assertTrue(result.err().contains("guarantee does not cover"), result.err());
  }

  @Test
  void roundsGivenVectorsAndReportsConditioning() {
    Path hexagon = EXAMPLES.resolve("hexagon.col");
    Path vectors = EXAMPLES.resolve("hexagon.vectors");
    JsonNode given =
        Cli.run("solve", hexagon, "--vectors", vectors, "--shrink", "0.9", "--no-polish", "--json")
            .expect(0)
            .json();
    assertEquals(5.75, given.get("relaxationValue").asDouble(), 1e-12);
    assertEquals("[2,2,2]", given.get("sizes").toString());
    assertTrue(given.get("mutualInformationBefore").isNull());
    JsonNode lifted =
        Cli.run("solve", hexagon, "--relaxation", "lasserre", "--json").expect(0).json();
    assertTrue(
        lifted.get("mutualInformationAfter").asDouble()
            < lifted.get("mutualInformationBefore").asDouble());
  }

  /** Spark runs in a JVM of its own, which reads the graph from standard input. */
  @Test
  void seedGivesTheSameAnswerOnSpark() throws IOException, InterruptedException {
    Path threads = folder.resolve("threads.tsv");
    Path spark = folder.resolve("spark.tsv");
    Path otherSeed = folder.resolve("other.tsv");
    Cli.run("solve", KINGS, "--trials", 5, "--seed", 7, "--threads", 1, "--out", threads).expect(0);
    Cli.run("solve", KINGS, "--trials", 5, "--seed", 8, "--out", otherSeed).expect(0);
    ProcessBuilder command =
        Cli.java(
            List.of(),
            "solve",
            "-",
            "--trials",
            5,
            "--seed",
            7,
            "--master",
            "local[3]",
            "--out",
            spark,
            "--json");
    JsonNode json = Child.run(command.redirectInput(KINGS.toFile())).expect(0).json();
    assertEquals(5, json.get("trials").asInt());
    assertEquals(Files.readString(threads), Files.readString(spark));
    assertFalse(Files.readString(threads).equals(Files.readString(otherSeed)));
  }
}
