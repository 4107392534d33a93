package org.maxsection.job.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.maxsection.job.cli.Cli;
import org.maxsection.job.cli.CliResult;

/** What the tests of whole runs share. */
public final class Runs {
  /** A true claim of a few thousand cells. */
  public static final Map<String, String> SMALL = Map.of("parts", "2", "rho", "0.858");

  private Runs() {}

  /** Certifies the small claim in this JVM, with JSON output. */
  public static CliResult certifySmall(Object out, Object... options) {
    Stream<Object> call =
        Stream.of("certify", "--parts", 2, "--rho", 0.858, "--json", "--out", out);
    return Cli.run(Stream.concat(call, Arrays.stream(options)).toArray());
  }

  /** Returns a run's checkpoint files, oldest first. */
  public static List<Path> checkpointFiles(Path run) throws IOException {
    if (!Files.isDirectory(run.resolve("checkpoints"))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(run.resolve("checkpoints"))) {
      return files.filter(file -> file.toString().endsWith(".ckpt")).sorted().toList();
    }
  }

  /** Returns the bytes of a run's certificate. */
  public static byte[] certificate(Path run) throws IOException {
    return Files.readAllBytes(run.resolve("certificate.msc"));
  }

  /** Returns all that a directory holds, to tell whether it has changed. */
  public static Map<Path, String> snapshot(Path directory) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, HexFormat.of().formatHex(Files.readAllBytes(file)));
      }
    }
    return contents;
  }

  /** Makes a finished run look as if its driver had died just before the end. */
  public static void removeVerdict(Path run) throws IOException {
    Files.deleteIfExists(run.resolve("certificate.msc"));
    Files.delete(run.resolve("summary.json"));
  }
}
