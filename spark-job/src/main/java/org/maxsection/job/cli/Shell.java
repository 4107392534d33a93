package org.maxsection.job.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.maxsection.job.engine.EngineSettings;

/** Commands that the user can paste into a POSIX shell. */
final class Shell {
  private Shell() {}

  /** Returns a command of ours on one directory or file. */
  static String command(String name, String operand, List<String> options) {
    List<String> words = new ArrayList<>();
    words.add(operand.startsWith("-") ? "./" + operand : operand);
    words.addAll(options);
    return command(name, words);
  }

  /** Returns a command of ours, called in the way that this one was. */
  static String command(String name, List<String> arguments) {
    List<String> words = new ArrayList<>(program());
    words.add(name);
    words.addAll(arguments);
    return words.stream().map(Shell::quote).collect(Collectors.joining(" "));
  }

  static String quote(String word) {
    return word.matches("[\\w./:=,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static List<String> program() {
    String home = System.getProperty("maxsection.home");
    if (home == null) {
      return EngineSettings.submitCommand().orElse(List.of("maxsection"));
    }
    Path inCheckout = Path.of(home, "maxsection");
    Path launcher =
        Files.isRegularFile(inCheckout) ? inCheckout : Path.of(home, "bin", "maxsection");
    Path here = Path.of("").toAbsolutePath();
    return List.of(
        launcher.startsWith(here) ? "./" + here.relativize(launcher) : launcher.toString());
  }
}
