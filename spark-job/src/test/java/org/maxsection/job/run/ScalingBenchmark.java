package org.maxsection.job.run;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.maxsection.job.config.Settings;
import org.maxsection.job.engine.EngineSettings;
import org.maxsection.job.schedule.Explorer;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.search.SearchPlan;
import org.maxsection.verifier.search.Searcher;

/**
 * Times one claim in a bare loop, and through Spark and checkpoints on one core and on two. A run
 * through Spark counts from its first task to its verdict, the certificate included.
 */
public final class ScalingBenchmark {
  private static final OperatingSystemMXBean SYSTEM =
      ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

  private record Time(double wall, double cpu) {
    static Time now() {
      return new Time(System.nanoTime() / 1e9, SYSTEM.getProcessCpuTime() / 1e9);
    }

    Time since(Time start) {
      return new Time(wall - start.wall, cpu - start.cpu);
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%.2f s (CPU %.2f)", wall, cpu);
    }
  }

  private record Round(Time bare, Time one, Time bareTwice, Time two) {}

  private ScalingBenchmark() {}

  /** Takes rho, delta, shrink and the number of rounds. */
  public static void main(String[] args) throws Exception {
    SearchPlan plan =
        new Settings(Map.of("rho", args[0], "delta", args[1], "shrink", args[2])).plan();
    // This run only has the code compiled.
    throughSpark(plan, 2);
    List<Round> rounds = new ArrayList<>();
    for (int i = 0; i < Integer.parseInt(args[3]); i++) {
      Round round =
          new Round(bare(plan, 1), throughSpark(plan, 1), bare(plan, 2), throughSpark(plan, 2));
      rounds.add(round);
      System.out.println(round);
    }
    printMedian("two cores over one, bare", rounds, r -> 2 * r.bare.wall / r.bareTwice.wall);
    printMedian("two cores over one, Spark", rounds, r -> r.one.wall / r.two.wall);
    printMedian("Spark over bare, one core", rounds, r -> r.one.wall / r.bare.wall);
    printMedian("Spark over bare, two cores", rounds, r -> 2 * r.two.wall / r.bareTwice.wall);
  }

  /** Each thread searches the whole tree, which shows what the hardware itself gives. */
  private static Time bare(SearchPlan plan, int threads) {
    Time start = Time.now();
    IntStream.range(0, threads)
        .parallel()
        .forEach(thread -> new Searcher(plan).search(CellPath.ROOT, Long.MAX_VALUE));
    return Time.now().since(start);
  }

  private static Time throughSpark(SearchPlan plan, int cores) throws Exception {
    EngineSettings settings = EngineSettings.inherited().withMaster("local[" + cores + "]");
    Path directory = Files.createTempDirectory("maxsection");
    List<Time> firstTask = new ArrayList<>();
    Prover prover =
        new Prover(
            settings,
            Explorer.SEARCHER,
            progress -> firstTask.add(Time.now()),
            System.err::println);
    prover.certify(RunDirectory.at(directory.toString(), settings), plan);
    Time taken = Time.now().since(firstTask.get(0));
    FileUtils.deleteDirectory(directory.toFile());
    return taken;
  }

  private static void printMedian(String name, List<Round> rounds, ToDoubleFunction<Round> ratio) {
    double[] sorted = rounds.stream().mapToDouble(ratio).sorted().toArray();
    int last = sorted.length - 1;
    System.out.printf(
        Locale.ROOT, "%s: %.2f (%.2f to %.2f)%n", name, sorted[last / 2], sorted[0], sorted[last]);
  }
}
