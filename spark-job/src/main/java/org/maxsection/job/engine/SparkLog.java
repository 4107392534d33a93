package org.maxsection.job.engine;

import java.nio.file.Path;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.config.builder.api.AppenderComponentBuilder;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilder;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilderFactory;
import org.apache.logging.log4j.core.config.builder.impl.BuiltConfiguration;
import org.apache.spark.util.Utils$;

/**
 * Keeps the log of Spark and Hadoop off the terminal.
 *
 * <p>A user who brings a Log4j configuration has asked for something else, and gets it.
 */
public final class SparkLog {
  private static final String PATTERN = "%d{yyyy-MM-dd HH:mm:ss.SSS} %p %c{1}: %m%n%ex";
  private static boolean isSet;

  private SparkLog() {}

  /** Appends warnings and errors to {@code file}, which is created when the first one comes. */
  public static synchronized void toFile(Path file) {
    isSet = true;
    if (userHasConfiguration()) {
      return;
    }
    if (EngineSettings.isSubmitted()) {
      // Spark would otherwise put its default profile back over ours when it first logs.
      Utils$.MODULE$.initializeLogIfNecessary(/* isInterpreter= */ false, /* silent= */ true);
    }
    System.getProperties().putIfAbsent("log4j2.disableJmx", "true");
    ConfigurationBuilder<BuiltConfiguration> log =
        ConfigurationBuilderFactory.newConfigurationBuilder();
    // A full disk is reported once, by the checkpoint that it stops.
    log.setStatusLevel(Level.OFF).setShutdownHook("disable");
    AppenderComponentBuilder appender =
        log.newAppender("file", "File")
            .addAttribute("fileName", file.toString().replace("${", "$${"))
            .addAttribute("createOnDemand", true)
            .add(log.newLayout("PatternLayout").addAttribute("pattern", PATTERN));
    log.add(appender).add(log.newRootLogger(Level.WARN).add(log.newAppenderRef("file")));
    log.add(log.newLogger("org.apache.hadoop.util.NativeCodeLoader", Level.ERROR));
    Configurator.reconfigure(log.build(false));
  }

  /** Sends the log to a file in the temporary folder, unless it has a place already. */
  public static synchronized void toTemporaryFileUnlessSet() {
    if (!isSet) {
      String name = "maxsection-" + ProcessHandle.current().pid() + ".log";
      toFile(Path.of(System.getProperty("java.io.tmpdir"), name));
    }
  }

  private static boolean userHasConfiguration() {
    return System.getProperty("log4j2.configurationFile") != null
        || System.getProperty("log4j.configurationFile") != null
        || System.getenv("LOG4J_CONFIGURATION_FILE") != null
        || ClassLoader.getSystemResource("log4j2.properties") != null
        || ClassLoader.getSystemResource("log4j2.xml") != null;
  }
}
