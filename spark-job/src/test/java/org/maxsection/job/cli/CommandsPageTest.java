package org.maxsection.job.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds docs/commands.md to the options and keys that the commands really have. */
class CommandsPageTest {
  private static final String COMMON = "For every command";

  /** The commands whose section refers to another's for most of its options and keys. */
  private static final Map<String, String> LIKE =
      Map.of("resume", "certify", "status", "certify", "estimate", "certify", "worst", "eval");

  @ParameterizedTest
  @MethodSource("org.maxsection.job.cli.MainTest#commands")
  void listsEveryOptionAndNoOther(String command) throws IOException {
    Set<String> real = new TreeSet<>();
    Main.commandLine().getSubcommands().get(command).getCommandSpec().options().stream()
        .filter(option -> !option.hidden())
        .forEach(option -> real.add(option.longestName()));
    Set<String> invented = terms(command, "--");
    invented.removeAll(real);
    assertEquals(Set.of(), invented, "on the page, but not options of " + command);
    real.removeAll(documented(command, "--"));
    assertEquals(Set.of(), real, "options of " + command + " that the page lacks");
  }

  @Test
  void listsEveryKey(@TempDir Path folder) throws IOException {
    Path run = folder.resolve("run");
    Path graph = Files.writeString(folder.resolve("graph"), "a b\nb c\nc a\n");
    for (List<?> call :
        List.of(
            List.of("certify", "--parts=2", "--rho=0.9", "--out", run),
            List.of("resume", run),
            List.of("status", run),
            List.of("report", run),
            List.of("status", Cli.PROJECT.resolve("results/k3-paper")),
            List.of("check", Cli.PROJECT.resolve("results/k3-paper")),
            List.of("estimate", "--parts=2", "--time-limit=0.1"),
            List.of("eval", "--x=.6,.4", "--w=.6,.4", "--alpha=0,0"),
            List.of("worst", "--parts=2"),
            List.of("solve", graph))) {
      Object[] args = Arrays.copyOf(call.toArray(), call.size() + 1);
      args[call.size()] = "--json";
      JsonNode result = Cli.run(args).json();
      Set<String> missing = new TreeSet<>();
      result.fieldNames().forEachRemaining(missing::add);
      assertFalse(missing.isEmpty(), call::toString);
      missing.removeAll(documented(call.get(0).toString(), ""));
      assertEquals(Set.of(), missing, "keys of " + call.get(0) + " that the page lacks");
    }
  }

  @Test
  void listsEveryExitCode() throws IOException {
    for (ExitCode exit : ExitCode.values()) {
      assertTrue(section(COMMON).contains("| " + exit.code() + " | " + exit.meaning() + " |"));
    }
  }

  private static Set<String> documented(String command, String prefix) throws IOException {
    Set<String> terms = terms(command, prefix);
    terms.addAll(terms(COMMON, prefix));
    terms.addAll(terms(LIKE.getOrDefault(command, command), prefix));
    return terms;
  }

  /** The first words of the code spans in the first column of a section's tables. */
  private static Set<String> terms(String heading, String prefix) throws IOException {
    Pattern term = Pattern.compile("`(" + prefix + "\\w[\\w-]*)[^`]*`");
    Set<String> terms = new TreeSet<>();
    section(heading)
        .lines()
        .filter(line -> line.startsWith("| `"))
        .flatMap(line -> term.matcher(line.substring(0, line.indexOf(" | "))).results())
        .forEach(match -> terms.add(match.group(1)));
    return terms;
  }

  private static String section(String heading) throws IOException {
    String page = Files.readString(Cli.PROJECT.resolve("docs/commands.md"));
    int start = page.indexOf("\n## " + heading + "\n");
    assertTrue(start >= 0, "the page has no section " + heading);
    return page.substring(start, page.indexOf("\n## ", start + 1));
  }
}
