package org.maxsection.job.config;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxsection.job.cli.Cli;
import org.maxsection.rounding.InvalidInputException;
import org.maxsection.rounding.text.LineReader;
import org.maxsection.verifier.search.SearchPlan;

class ConfigFileTest {
  private static final String CLEAN =
      "rho = 0.81\nmax-depth = 40\nregion = x1=0.1:0.2,t3=-1:-0.8\n";

  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "RHO=0.81\r\nMax_Depth=40\r\nRegion=X1=0.1:0.2,T3=-1:-0.8",
        "# note\n\n[claim]\n  rho: 81/100 # why\rmaxDepth: 40\r; note\nregion: x1=.1:.2, t3=-1:-.8",
        "rho\t0,81\t\nmax depth\t40,00\nregion\tx1=0,1:0,2,t3=\u22121:\u22120,8",
        "sep=;\nKey;Value\nrho;0,81;;\n;;\nmax-depth;40\nregion;\"x1=0,1:0,2;t3=-1:-0,8\"",
        "\"rho\",\"0.81\"\n\"max-depth\",\"40\",\n\"region = x1=0.1:0.2,t3=-1:-0.8\",,",
        "--rho 0.81\n--max-depth=40\n--region \u201cx1=0.1:0.2,t3=-1:-0.8\u201d\nrho\u00a0=\u00a00.81",
      })
  void readsTheSameSettingsHoweverTheyWereSaved(String text) {
    SearchPlan clean = read(CLEAN).plan();
    assertEquals(clean, read(text).plan());
    assertEquals(clean, read(("\ufeff" + text).getBytes(UTF_8)).plan());
    assertEquals(clean, read(text.getBytes(UTF_16)).plan());
    assertEquals(clean, read(text.getBytes(UTF_16LE)).plan());
    assertEquals(List.of(), warnings);
  }

  @Test
  void skipsATitleButSaysSo() {
    assertEquals(read(CLEAN), read("Settings for the long run, May\n" + CLEAN));
    assertEquals(List.of("a.conf line 1: taken for a title, and skipped"), warnings);
  }

  @Test
  void keepsPathsAndSparksValuesAsTheyAre() {
    Settings settings =
        read("out = runs/a b#1,5\nspark.task.maxFailures 8\nspark.x = -Da=1,5\nmaster = local[1]");

    assertEquals(Optional.of("runs/a b#1,5"), settings.out());
    assertEquals(
        Map.of("spark.task.maxFailures", "8", "spark.x", "-Da=1,5", "spark.master", "local[1]"),
        settings.engine().properties());
  }

  @Test
  void optionsOverrideTheFileAndTheFileOverridesDefaults() {
    Settings options = new Settings(Map.of("rho", "0.7"));

    Map<String, String> plan = PlanText.fields(options.over(read(CLEAN)).plan());

    assertEquals("0.7", plan.get("rho"));
    assertEquals("40", plan.get("max-depth"));
    assertEquals("0.01", plan.get("delta"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rh0 0.9            | line 1: unknown key 'rh0'; did you mean 'rho'?
          rho=0.8~detla = 1  | line 2: unknown key 'detla'; did you mean 'delta'?
          maximum-depth = 9  | line 1: unknown key 'maximum-depth'; did you mean 'max-depth'?
          depth = 9          | line 1: unknown key 'depth'; did you mean 'max-depth'?
          sprak.ui.port = 1  | did you mean 'spark.ui.port'?
          executor.cores = 1 | did you mean 'spark.executor.cores'?
          rho = 0.8~rho = .9 | line 2: rho was set to 0.8 on line 1
          ~~rho = 2          | line 3: rho must be above 0
          rho = high         | line 1: rho: 'high' is not a number
          rho =              | line 1: rho has no value
          parts = 2.5        | line 1: parts: '2.5' is not a whole number
          lp = cplex         | line 1: lp: 'cplex' is not simplex or ojalgo
          master = locl      | line 1: master 'locl'
          [nothing]          | a.conf: has no settings
          """)
  void namesTheLineAndTheCause(String text, String message) {
    String actual =
        assertThrows(InvalidInputException.class, () -> read(text.replace('~', '\n'))).getMessage();
    assertTrue(actual.contains(message), actual);
  }

  @Test
  void everyFileThatWeShipIsReadWithoutAWarning() throws IOException {
    try (Stream<Path> files = Files.walk(Cli.PROJECT.resolve("conf"))) {
      List<Path> shipped = files.filter(file -> file.toString().endsWith(".conf")).toList();
      assertTrue(shipped.size() >= 2);
      for (Path file : shipped) {
        read(Files.readAllBytes(file)).plan();
      }
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  @Timeout(60)
  void anyBytesGiveSettingsOrOneClearError() {
    Random random = new Random(3);
    byte[] alphabet = "\"'=:;,#[]/-.0129e \t\r\nrho".getBytes(UTF_8);
    int accepted = 0;
    for (int trial = 0; trial < 5000; trial++) {
      byte[] bytes = CLEAN.getBytes(trial % 8 == 0 ? UTF_16 : UTF_8);
      for (int changes = 1 + random.nextInt(trial % 2 == 0 ? 3 : 40); changes > 0; changes--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextInt(9) == 0
                ? (byte) random.nextInt()
                : alphabet[random.nextInt(alphabet.length)];
      }
      try {
        read(bytes);
        accepted++;
      } catch (InvalidInputException e) {
        assertTrue(e.getMessage().startsWith("a.conf"), e.getMessage());
      }
    }
    assertTrue(accepted > 50, "accepted " + accepted);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"", " ", "a", "1", "; ", "[", "\"'", " #"})
  @Timeout(10)
  void refusesLongLinesQuickly(String unit) {
    for (int length : new int[] {4900, 1_000_000}) {
      String line = "rho = x" + unit.repeat(length) + "x";
      assertThrows(InvalidInputException.class, () -> read(line));
    }
  }

  private Settings read(String text) {
    return read(text.getBytes(UTF_8));
  }

  private Settings read(byte[] bytes) {
    try (LineReader lines = LineReader.open(new ByteArrayInputStream(bytes), "a.conf")) {
      return ConfigFile.read(lines, warnings::add);
    }
  }
}
