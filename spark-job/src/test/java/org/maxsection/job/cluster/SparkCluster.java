package org.maxsection.job.cluster;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.maxsection.job.cli.Await;
import org.maxsection.job.cli.Child;
import org.maxsection.job.cli.Cli;

/**
 * A standalone master with two worker processes on loopback. It is Apache's distribution if
 * SPARK_HOME is set, and otherwise a Spark home made of Maven's jars.
 */
final class SparkCluster implements AutoCloseable {
  private static final Path TARGET = Cli.PROJECT.resolve("spark-job/target");
  private static final String DISTRIBUTION = System.getenv("SPARK_HOME");
  private static final String DEPLOY = "org.apache.spark.deploy.";

  private final Path scratch;
  private final Path home;
  private final int port;
  private final List<Child> daemons = new ArrayList<>();

  SparkCluster(Path scratch) throws IOException {
    if (DISTRIBUTION == null && "true".equals(System.getenv("CI"))) {
      throw new AssertionError("CI must test Apache's own spark-submit: set SPARK_HOME");
    }
    this.scratch = scratch;
    home = DISTRIBUTION == null ? scratch.resolve("home") : Path.of(DISTRIBUTION);
    if (DISTRIBUTION == null) {
      Files.createSymbolicLink(Files.createDirectory(home).resolve("jars"), TARGET.resolve("lib"));
    }
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
  }

  void start() throws Exception {
    Child master = daemon("master.Master", "--port", port);
    Await.until(() -> master.errSoFar().contains("ALIVE"));
    for (String name : List.of("one", "two")) {
      daemon("worker.Worker", "-c", 1, "-m", "2g", "-d", scratch.resolve(name), url());
    }
    Await.until(() -> master.errSoFar().split("Registering worker", -1).length > 2);
  }

  Path jars() {
    return home.resolve("jars");
  }

  String url() {
    return "spark://127.0.0.1:" + port;
  }

  /** Returns spark-submit with some of its own options, our jar, and the command. */
  ProcessBuilder submit(List<String> sparkOptions, Object... command) {
    List<Object> words = new ArrayList<>(List.of("--master", url(), "--driver-memory", "512m"));
    words.addAll(List.of("--executor-memory", "512m", "--conf", "spark.ui.enabled=false"));
    words.addAll(List.of("--conf", "spark.master.rest.enabled=false"));
    words.addAll(sparkOptions);
    words.add(TARGET.resolve("maxsection.jar"));
    words.addAll(List.of(command));
    return DISTRIBUTION == null
        ? sparkClass("SparkSubmit", words)
        : onLoopback(Cli.program(home.resolve("bin/spark-submit"), words.toArray()));
  }

  /** Returns the executor processes that our own workers have started. */
  List<ProcessHandle> executors() {
    return daemons.stream()
        .flatMap(daemon -> daemon.process().children())
        .filter(process -> process.info().commandLine().orElse("").contains("ExecutorBackend"))
        .toList();
  }

  @Override
  public void close() throws IOException {
    for (Child daemon : daemons) {
      daemon.close();
    }
  }

  private Child daemon(String name, Object... options) throws IOException {
    List<Object> words = new ArrayList<>(List.of("--host", "127.0.0.1", "--webui-port", 0));
    words.addAll(List.of(options));
    Child daemon = Child.start(sparkClass(name, words));
    daemons.add(daemon);
    return daemon;
  }

  private ProcessBuilder sparkClass(String name, List<Object> arguments) {
    List<Object> words = new ArrayList<>();
    Path program = home.resolve("bin/spark-class");
    if (DISTRIBUTION == null) {
      program = Path.of(System.getProperty("java.home"), "bin", "java");
      ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
          .filter(option -> option.startsWith("--"))
          .forEach(words::add);
      words.addAll(List.of("-Dspark.master.rest.enabled=false", "-cp", jars() + "/*"));
    }
    words.add(DEPLOY + name);
    words.addAll(arguments);
    return onLoopback(Cli.program(program, words.toArray()));
  }

  private ProcessBuilder onLoopback(ProcessBuilder process) {
    process.environment().put("SPARK_HOME", home.toString());
    process.environment().put("SPARK_SCALA_VERSION", "2.13");
    process.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    process.environment().put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
    process.environment().put("SPARK_LOCAL_DIRS", scratch.toString());
    process.environment().put("SPARK_DAEMON_JAVA_OPTS", "-Dspark.master.rest.enabled=false");
    // These JVMs live for seconds. The optimising compiler would take longer than their work, and
    // without it the Vector API is slow.
    process
        .environment()
        .put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -Dmaxsection.scalar=true");
    return process.directory(scratch.toFile());
  }
}
