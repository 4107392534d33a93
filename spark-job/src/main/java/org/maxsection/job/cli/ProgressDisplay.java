package org.maxsection.job.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressState;
import org.jspecify.annotations.Nullable;
import org.maxsection.job.run.Progress;

/** Progress on standard error: a bar on a terminal, and elsewhere a line now and then. */
final class ProgressDisplay implements AutoCloseable {
  private static final int COLUMNS = 79;
  private static final int BAR_COLUMNS = 12;
  private static final int REDRAW_MILLIS = 250;
  private static final long SHORTEST_PAUSE = Duration.ofSeconds(2).toNanos();
  private static final long LONGEST_PAUSE = Duration.ofMinutes(1).toNanos();
  private static final long CENTURY_SECONDS = ChronoUnit.CENTURIES.getDuration().toSeconds();

  private final PrintWriter err;
  private final String opening;
  private final long start = System.nanoTime();
  private boolean opened;
  private long nextLine;
  private @Nullable ProgressBar bar;

  /** Shows nothing until there is progress, so that a refused call prints its one line alone. */
  ProgressDisplay(PrintWriter err, String opening) {
    this.err = err;
    this.opening = opening;
  }

  void show(Progress progress) {
    long elapsed = System.nanoTime() - start;
    if (!opened) {
      opened = true;
      err.println(Output.printable(opening));
      bar = isTerminal() ? newBar() : null;
      nextLine = elapsed + SHORTEST_PAUSE;
    }
    if (bar != null) {
      bar.maxHint((long) (progress.cells() + progress.cellsLeft().orElse(1)));
      bar.stepTo(progress.cellsLeft().isPresent() ? progress.cells() : 0);
      bar.setExtraMessage(describe(progress));
    } else if (elapsed >= nextLine) {
      err.println(describe(progress));
      nextLine = elapsed + Math.max(SHORTEST_PAUSE, Math.min(LONGEST_PAUSE, elapsed / 4));
    }
  }

  /** Returns a counter of finished cells, which shows itself only if the work takes a while. */
  LongConsumer counterUpTo(long total) {
    AtomicLong done = new AtomicLong();
    return cells -> {
      long sum = done.addAndGet(cells);
      long elapsed = System.nanoTime() - start;
      if (elapsed > SHORTEST_PAUSE) {
        show(new Progress(sum, OptionalDouble.of((double) (total - sum)), sum * 1e9 / elapsed, 0));
      }
    };
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      draw("");
    }
  }

  private static String describe(Progress progress) {
    return "%s, %s/s%s%s"
        .formatted(
            Figures.count(progress.cells(), "cell"),
            Figures.rough(progress.cellsPerSecond()),
            progress.openUnits() == 0
                ? ""
                : ", " + Figures.count(progress.openUnits(), "open unit"),
            timeLeft(progress.secondsLeft()));
  }

  private static String timeLeft(OptionalDouble seconds) {
    if (seconds.isEmpty()) {
      return "";
    }
    return seconds.getAsDouble() > CENTURY_SECONDS
        ? ", no end in sight"
        : ", ~" + Figures.time(seconds.getAsDouble()) + " left";
  }

  private ProgressBar newBar() {
    return ProgressBar.builder()
        .setInitialMax(1)
        .setUpdateIntervalMillis(REDRAW_MILLIS)
        .continuousUpdate()
        .setRenderer(ProgressDisplay::render)
        .setConsumer(new DelegatingProgressBarConsumer(this::draw, COLUMNS))
        .build();
  }

  private static String render(ProgressState state, int columns) {
    int filled = (int) (BAR_COLUMNS * state.getNormalizedProgress());
    String line =
        "["
            + "#".repeat(filled)
            + "-".repeat(BAR_COLUMNS - filled)
            + "] "
            + state.getExtraMessage();
    return line.substring(0, Math.min(line.length(), columns));
  }

  /** Leaves the cursor at the start of the line, so that a warning overwrites the bar. */
  private void draw(String line) {
    err.print("\r" + line + " ".repeat(COLUMNS - line.length()) + "\r");
    err.flush();
  }

  /** Java can ask only about standard input and output, so we ask the system where it tells. */
  private static boolean isTerminal() {
    try {
      String device = Path.of("/dev/fd/2").toRealPath().toString();
      if (!device.equals("/dev/fd/2")) {
        return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
      }
    } catch (IOException e) {
      if (Path.of("/proc/self").toFile().exists()) {
        return false;
      }
    }
    return hasConsole();
  }

  @SuppressWarnings("SystemConsoleNull") // Only Java 22 to 24 have a console without a terminal.
  private static boolean hasConsole() {
    return System.console() != null;
  }
}
