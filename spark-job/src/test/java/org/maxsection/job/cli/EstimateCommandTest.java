package org.maxsection.job.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.maxsection.job.config.Settings;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.search.Searcher;

class EstimateCommandTest {
  @Test
  void isWithinAFactorOfTwoOnThePapersClaim() {
    long cells =
        new Searcher(new Settings(Map.of()).plan()).search(CellPath.ROOT, Long.MAX_VALUE).cells();

    JsonNode json = Cli.run("estimate", "--time-limit", 0, "--json").expect(0).json();

    double ratio = json.get("cells").asDouble() / cells;
    assertTrue(ratio > 0.5 && ratio < 2, json::toString);
    for (String key : List.of("cells", "cpuSeconds")) {
      assertTrue(0 < json.get(key + "Low").asDouble(), json::toString);
      assertTrue(json.get(key + "Low").asDouble() <= json.get(key).asDouble(), json::toString);
      assertTrue(json.get(key).asDouble() <= json.get(key + "High").asDouble(), json::toString);
    }
  }

  @Test
  void aFalseClaimGetsItsCounterexampleInsteadOfACost() {
    JsonNode json = Cli.run("estimate", "--rho", 0.9, "--json").expect(1).json();

    assertEquals(3, json.at("/counterexample/x").size());
  }

  @Test
  void saysWhenCertifyWouldEndUndecided() {
    String out = Cli.run("estimate", "--parts", 2, "--max-depth", 4).expect(0).out();

    assertTrue(out.contains("would end undecided"), out);
  }
}
