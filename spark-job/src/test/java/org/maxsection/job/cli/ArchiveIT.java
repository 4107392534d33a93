package org.maxsection.job.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** What {@code mvn package} makes for others: the archive, and the libraries' Javadoc. */
@DisabledIfSystemProperty(
    named = "quick",
    matches = ".*",
    disabledReason = "not built with -Dquick")
class ArchiveIT {
  private static final String VERSION =
      Cli.run("--version").out().strip().replace("maxsection ", "");

  @Test
  void theArchiveRunsOutsideTheCheckout(@TempDir Path folder) throws Exception {
    Path place = Files.createDirectory(folder.resolve("my tools"));
    Path archive = Cli.PROJECT.resolve("spark-job/target/maxsection-" + VERSION + ".tar.gz");
    Child.run(Cli.program("tar", "-xzf", archive, "-C", place)).expect(0);
    Path home = place.resolve("maxsection-" + VERSION);
    Path config = home.resolve("conf/laptop.conf");
    Path graph = Files.writeString(folder.resolve("triangle.txt"), "a b\nb c\nc a\n");

    run(home, "certify", "--config", config, "--parts=2", "--rho=0.858", "--out=run");
    assertEquals("valid", run(home, "check", "run").json().get("verdict").asText());
    run(home, "report", "run");
    assertTrue(Files.readString(place.resolve("run/report.html")).contains("d3js.org"));
    assertEquals(3, run(home, "solve", graph).json().get("cut").asInt());
  }

  @Test
  void theJavadocCoversThePromisedPackagesAlone() throws IOException {
    assertEquals(
        List.of("org/maxsection/verifier", "org/maxsection/verifier/model"),
        documentedPackages("verifier-core/target/verifier-core-javadoc.jar"));
    assertEquals(
        List.of("org/maxsection/rounding"),
        documentedPackages("rounding-lib/target/rounding-lib-" + VERSION + "-javadoc.jar"));
  }

  private static CliResult run(Path home, Object... args) throws Exception {
    ProcessBuilder call = Cli.program(home.resolve("bin/maxsection"), args);
    call.directory(home.getParent().toFile()).command().add("--json");
    return Child.run(call).expect(0);
  }

  private static List<String> documentedPackages(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(Cli.PROJECT.resolve(jar).toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith("/package-summary.html"))
          .map(name -> name.substring(0, name.lastIndexOf('/')))
          .sorted()
          .toList();
    }
  }
}
