package org.maxsection.job.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's build step, in a checkout of empty files and with a stand-in for Maven. */
class BuildIfStaleTest {
  private static final String JAR = "spark-job/target/maxsection.jar";
  private static final String SOURCE = "spark-job/src/main/A.java";

  private Path checkout;

  @BeforeEach
  void layOut(@TempDir Path folder) throws IOException {
    checkout = folder.resolve("a checkout");
    for (String name : List.of("pom.xml", "spark-job/pom.xml", SOURCE, "builds")) {
      write(name, "");
    }
    Files.copy(
        Cli.PROJECT.resolve("scripts/build-if-stale"),
        Files.createDirectory(checkout.resolve("scripts")).resolve("build-if-stale"),
        StandardCopyOption.COPY_ATTRIBUTES);
    maven("echo chatter; touch " + JAR);
  }

  @Test
  void buildsOnceAndAgainWhenASourceIsChangedOrDeleted() throws Exception {
    assertEquals("", Child.run(script()).expect(0).out());
    assertEquals(new CliResult(0, "", ""), Child.run(script()));
    assertEquals(1, builds());
    letTimePass();
    write(SOURCE, "changed");
    Child.run(script()).expect(0);
    assertEquals(2, builds());
    letTimePass();
    Files.delete(checkout.resolve(SOURCE));
    Child.run(script()).expect(0);
    assertEquals(3, builds());
  }

  @Test
  void twoAtOnceBuildOnceAndBothWaitForTheEnd() throws Exception {
    maven("touch " + JAR + "; sleep 1; touch finished");
    try (Child first = Child.start(script());
        Child second = Child.start(script())) {
      second.await().expect(0);
      assertTrue(Files.exists(checkout.resolve("finished")));
      first.await().expect(0);
    }
    assertEquals(1, builds());
  }

  @Test
  void aKilledBuildNeitherBlocksNorCounts() throws Exception {
    Process dead = new ProcessBuilder("true").start();
    dead.waitFor();
    write(JAR, "half");
    Files.createSymbolicLink(
        checkout.resolve("spark-job/target/build.lock"), Path.of(Long.toString(dead.pid())));
    Child.run(script()).expect(0);
    assertEquals(1, builds());
  }

  @Test
  void aFailedBuildShowsItsErrorsAndLeavesNoJar() throws Exception {
    maven("touch " + JAR + "; echo '[ERROR] A.java is wrong'; exit 1");
    assertTrue(Child.run(script()).expect(1).err().contains("A.java is wrong"));
    assertFalse(Files.exists(checkout.resolve(JAR)));
  }

  /** Makes all that exists old, whatever the file system's clock can resolve. */
  private void letTimePass() throws IOException {
    try (var files = Files.walk(checkout)) {
      for (Path file : files.toList()) {
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
      }
    }
  }

  private void maven(String script) throws IOException {
    assertTrue(
        write("bin/mvn", "#!/bin/sh\necho >> builds\n" + script).toFile().setExecutable(true));
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds")).size();
  }

  private ProcessBuilder script() {
    ProcessBuilder call = Cli.program(checkout.resolve("scripts/build-if-stale"));
    call.environment()
        .put("PATH", checkout.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    return call;
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(checkout.resolve(name).getParent());
    return Files.writeString(checkout.resolve(name), text);
  }
}
