package org.maxsection.rounding.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/**
 * Threads that share numbered tasks. Callers cut their work into tasks without regard to the number
 * of threads, and combine results in the order of the numbers, so that it changes no bit.
 */
public final class Workers implements AutoCloseable {
  private final int threads;
  private final ExecutorService pool;

  /** Uses so many threads, the caller's among them. */
  public Workers(int threads) {
    this.threads = threads;
    this.pool = Executors.newFixedThreadPool(Math.max(1, threads - 1));
  }

  /** How many tasks run at once. */
  public int threads() {
    return threads;
  }

  /** Starts the tasks 0 to {@code count - 1} in order, and waits until all have ended. */
  public void forEach(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    Runnable takeTasks =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              task.accept(i);
            }
          } finally {
            next.set(count);
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int thread = 1; thread < Math.min(threads, count); thread++) {
      others.add(CompletableFuture.runAsync(takeTasks, pool));
    }
    takeTasks.run();
    others.forEach(CompletableFuture::join);
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
