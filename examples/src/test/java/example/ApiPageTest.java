package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The page shows each program as it is, without its package line, and then what it prints. */
class ApiPageTest {
  private static final Path PAGE = Path.of("docs/api.md");
  private static final Path SOURCES = Path.of("examples/src/main/java/example");

  static List<String> programs() throws IOException {
    try (Stream<Path> files = Files.list(SOURCES)) {
      return files.map(file -> file.getFileName().toString().replace(".java", "")).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void thePageShowsTheProgramAndItsOutput(String program) throws Exception {
    String source = Files.readString(SOURCES.resolve(program + ".java"));
    String block = "```java\n" + source.replace("package example;\n\n", "") + "```\n";
    Matcher shown =
        Pattern.compile(Pattern.quote(block) + "\\s*```text\n([^`]*)```")
            .matcher(Files.readString(PAGE));
    assertTrue(shown.find(), PAGE + " does not show " + program + " as it is");
    assertEquals(shown.group(1), outputOf(program));
  }

  @Test
  void thePageShowsNoOtherProgram() throws IOException {
    assertEquals(programs().size(), Files.readString(PAGE).split("```java", -1).length - 1);
  }

  private static String outputOf(String program) throws ReflectiveOperationException {
    PrintStream original = System.out;
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    System.setOut(new PrintStream(output, true, UTF_8));
    try {
      Class.forName("example." + program)
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(original);
    }
    return output.toString(UTF_8);
  }
}
