package org.maxsection.job.cli;

/**
 * Brings in the Vector API after the JVM has started.
 *
 * <p>With {@code --add-modules} the JVM prints a warning on every run, which no option silences. So
 * the launcher instead exports the method by which the JDK loads its own modules late. Where that
 * is refused or gone, the hot path stays scalar, and gives the same bits.
 */
final class VectorModule {
  private VectorModule() {}

  static void loadIfPossible() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException unavailable) {
      Failures.trace(unavailable);
    }
  }
}
