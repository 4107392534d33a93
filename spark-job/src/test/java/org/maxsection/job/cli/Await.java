package org.maxsection.job.cli;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Waits for something that another process or thread does. */
public final class Await {
  private static final int PATIENCE_MINUTES = 3;

  private Await() {}

  /** Returns as soon as the condition holds, and fails if it never does. */
  public static void until(Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
    while (!condition.call()) {
      if (System.nanoTime() - deadline > 0) {
        throw new AssertionError("still waiting after " + PATIENCE_MINUTES + " min");
      }
      Thread.sleep(10);
    }
  }
}
