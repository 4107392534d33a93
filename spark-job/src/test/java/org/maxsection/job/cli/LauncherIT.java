package org.maxsection.job.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherIT {
  private static final Path POINTS = Cli.PROJECT.resolve("examples/points.csv");

  @TempDir private Path folder;

  @Test
  void worksThroughLinksFromAFolderWithSpaces() throws Exception {
    Path here = Files.createDirectory(folder.resolve("my work"));
    Files.createSymbolicLink(folder.resolve("far link"), Cli.PROJECT.resolve("maxsection"));
    Path link = Files.createSymbolicLink(here.resolve("near link"), Path.of("../far link"));
    Files.copy(POINTS, here.resolve("my * points.csv"));
    ProcessBuilder call = Cli.launcher("eval", "--file", "my * points.csv");
    call.directory(here.toFile()).command().set(0, link.toString());
    assertEquals(Cli.run("eval", "--file", POINTS), Child.run(call));
    Files.delete(link);
    Files.delete(folder.resolve("far link"));
  }

  @Test
  void readsANameInAnyScriptAndPrintsTheSameInEveryLocale() throws Exception {
    // The shell spells the name, since this JVM may itself be unable to.
    String script =
        "name=$(printf '\\346\\235\\261.csv'); cp \"$1\" $name; \"$0\" eval --file $name";
    ProcessBuilder call = Cli.launcher(POINTS).directory(folder.toFile());
    call.command().addAll(0, List.of("sh", "-c", script));
    call.environment().put("LC_ALL", "C");
    call.environment().put("JAVA_OPTS", "-Duser.language=ar -Duser.country=EG");
    assertEquals(Cli.run("eval", "--file", POINTS), Child.run(call));
  }

  @Test
  void badInputGetsOneLineAndNoWarningFromTheJvm() throws Exception {
    try (Child child = Child.start(Cli.launcher("certify", "--rho", 2))) {
      child.await().expectBadInput("rho");
      assertEquals(1, child.errSoFar().lines().count(), child.errSoFar());
    }
  }

  @Test
  void bringsInTheVectorApiButNotSparkForASearch() throws Exception {
    ProcessBuilder call = Cli.launcher("worst", "--parts", 2, "--starts", 1);
    call.environment().put("JAVA_OPTS", "-Xlog:class+load");
    String classes = Child.run(call).expect(0).out();
    assertTrue(classes.contains("jdk.incubator.vector.DoubleVector"));
    assertFalse(classes.contains("org.apache.spark"));
  }

  @Test
  void namesAWrongJavaHome() throws Exception {
    ProcessBuilder call = Cli.launcher("--version");
    call.environment().put("JAVA_HOME", folder.toString());
    assertTrue(Child.run(call).expect(4).err().contains("JAVA_HOME"));
  }

  @Test
  void bashCompletesCommandsAndOptions() throws Exception {
    String script =
        """
        source <("$0" completion)
        offer() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_maxsection 2>/dev/null; echo "${COMPREPLY[@]}"; }
        offer maxsection cer
        offer maxsection certify --reg
        """;
    ProcessBuilder call = Cli.launcher();
    call.command().addAll(0, List.of("bash", "-c", script));
    assertEquals("certify\n--region\n", Child.run(call).out());
  }
}
