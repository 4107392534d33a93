package org.maxsection.job.engine;

import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.KryoRegistrator;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.util.Utils;
import org.maxsection.verifier.model.InvalidInputException;

/** A running Spark context. Every command that needs Spark gets it here. */
public final class Engine implements AutoCloseable {
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "spark.kryo.registrationRequired", "true",
          "spark.kryo.referenceTracking", "false",
          "spark.ui.showConsoleProgress", "false",
          // Spark remembers finished jobs for its web page, and a long proof runs millions.
          "spark.ui.retainedJobs", "50",
          "spark.ui.retainedStages", "50",
          "spark.ui.retainedTasks", "1000",
          // All that is broadcast is a task's few kilobytes of code.
          "spark.broadcast.compress", "false",
          "spark.broadcast.blockSize", "256k",
          "spark.locality.wait", "0");

  private static final Map<String, String> ONE_MACHINE_DEFAULTS =
      Map.of(
          "spark.driver.host", "127.0.0.1",
          "spark.driver.bindAddress", "127.0.0.1",
          "spark.ui.enabled", "false");

  private static final List<String> KRYO_NEEDS =
      List.of("java.lang.invoke", "java.nio", "java.util");

  private final JavaSparkContext context;

  private Engine(JavaSparkContext context) {
    this.context = context;
  }

  /**
   * Starts Spark. Its log goes to a temporary file, unless {@link SparkLog} was told otherwise.
   *
   * @param name what the cluster's web page calls the job
   * @param wireTypes registers a serializer for each type that tasks take or return
   */
  public static Engine start(
      EngineSettings settings, String name, Class<? extends KryoRegistrator> wireTypes) {
    requireOpenPackages();
    SparkLog.toTemporaryFileUnlessSet();
    if (!EngineSettings.isSubmitted() && !settings.hasExecutorsOfItsOwn()) {
      // Spark would look up this machine's name, which takes seconds on a laptop that is offline.
      Utils.setCustomHostname("127.0.0.1");
    }
    SparkConf conf = new SparkConf(false);
    settings.properties().forEach(conf::set);
    conf.setMaster(settings.master());
    conf.setIfMissing("spark.app.name", name);
    DEFAULTS.forEach(conf::setIfMissing);
    if (settings.master().startsWith("local")) {
      ONE_MACHINE_DEFAULTS.forEach(conf::setIfMissing);
    }
    // No other serializer can carry our types, so this one choice is not the user's.
    conf.set("spark.serializer", KryoSerializer.class.getName());
    append(conf, "spark.kryo.registrator", wireTypes.getName());
    if (!EngineSettings.isSubmitted() && settings.hasExecutorsOfItsOwn()) {
      ownJar().ifPresent(jar -> append(conf, "spark.jars", jar));
    }
    try {
      return new Engine(new JavaSparkContext(conf));
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException("Spark refuses its settings: " + e.getMessage());
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw new EngineException("Spark did not start on " + settings.master(), e);
    }
  }

  /** Returns the context, for jobs of the plain RDD kind. */
  public JavaSparkContext context() {
    return context;
  }

  /** Returns how many tasks can run at once. It changes as executors come and go. */
  public int cores() {
    double coresPerTask = context.sc().conf().getDouble("spark.task.cpus", 1);
    return Math.max(1, (int) (context.sc().defaultParallelism() / coresPerTask));
  }

  @Override
  public void close() {
    context.close();
  }

  /** Spark opens these itself, except for a driver that a standalone master's old port starts. */
  private static void requireOpenPackages() {
    Module spark = SparkConf.class.getModule();
    if (!KRYO_NEEDS.stream().allMatch(name -> Object.class.getModule().isOpen(name, spark))) {
      throw new EngineException(
          "Spark's Kryo cannot run in this JVM: submit with --properties-file conf/cluster.conf, or"
              + " with --driver-java-options '"
              + KRYO_NEEDS.stream()
                  .map(name -> "--add-opens=java.base/" + name + "=ALL-UNNAMED")
                  .collect(Collectors.joining(" "))
              + "'");
    }
  }

  private static void append(SparkConf conf, String key, String item) {
    String earlier = conf.get(key, "");
    conf.set(key, earlier.isEmpty() ? item : earlier + "," + item);
  }

  private static Optional<String> ownJar() {
    URL code = Engine.class.getProtectionDomain().getCodeSource().getLocation();
    return Optional.of(code.toString()).filter(location -> location.endsWith(".jar"));
  }
}
