package org.maxsection.job.run;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Holds the JVM after Ctrl-C or SIGTERM, until the run has saved its work and said so. */
public final class StopSignal implements AutoCloseable {
  /** Kubernetes waits 30 seconds between SIGTERM and SIGKILL. */
  private static final int PATIENCE_SECONDS = 20;

  private static final Thread NO_HOOK = new Thread(() -> {});

  private final CountDownLatch answered = new CountDownLatch(1);
  private final Thread hook;

  /**
   * Holds the JVM until it is closed.
   *
   * @param lastWords is run if the answer takes too long
   */
  public StopSignal(Runnable lastWords) {
    hook = new Thread(() -> awaitAnswer(lastWords), "stop");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /**
   * Returns whether a signal has come. A flag that our hook sets would be too late: Spark has a
   * hook too, and the jobs that it cancels would look like failures.
   */
  public static boolean hasCome() {
    return !removeHook(NO_HOOK);
  }

  @Override
  public void close() {
    answered.countDown();
    removeHook(hook);
  }

  /** Returns false if it is too late for that, because the JVM is shutting down. */
  private static boolean removeHook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
      return true;
    } catch (IllegalStateException e) {
      return false;
    }
  }

  private void awaitAnswer(Runnable lastWords) {
    try {
      if (!answered.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        lastWords.run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
