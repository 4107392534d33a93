package org.maxsection.verifier;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.bound.Method;
import org.maxsection.verifier.certificate.Statement;
import org.maxsection.verifier.lp.LpSolver;
import org.maxsection.verifier.search.Estimator;
import org.maxsection.verifier.search.Exploration;
import org.maxsection.verifier.search.SearchPlan;
import org.maxsection.verifier.search.Searcher;

/** Proves the paper's claim on the same regions by both methods, on one warm thread. */
final class MethodBenchmark {
  private static final List<String> REGIONS =
      List.of(
          "x1=0.32:0.35,x2=0.32:0.35,w1=0.32:0.35,w2=0.32:0.35,"
              + "t1=-0.55:-0.4,t2=-0.55:-0.4,t3=-0.55:-0.4",
          "x1=0.05:0.08,x2=0.4:0.43,w1=0.4:0.43,w2=0.05:0.08,t1=-0.3:-0.1,t2=-0.3:-0.1,t3=-1:-0.8",
          "x1=0.2:0.3,x2=0.3:0.4,w1=0.3:0.4,w2=0.2:0.3,t1=-0.5:0,t2=-0.5:0,t3=-0.5:0",
          "all");

  /** A larger tree is sampled, not searched. */
  private static final double MOST_CELLS = 1e7;

  private static final int SAMPLE_WIDTH = 3000;

  private record Cost(double cells, double seconds, String kind) {}

  private MethodBenchmark() {}

  /** Takes regions as arguments, or uses four of its own. */
  public static void main(String[] regions) {
    System.out.println("| region | method | cells | CPU seconds | kind | paper / ours |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    for (int warmUp = 0; warmUp < 3; warmUp++) {
      measure("all", Method.LOCAL);
    }
    for (String region : regions.length == 0 ? REGIONS : List.of(regions)) {
      Cost ours = measure(region, Method.LOCAL);
      Cost paper = measure(region, Method.PAPER);
      print("`" + region + "`", "ours", ours, "");
      print("", "paper", paper, String.format(Locale.ROOT, "%.2g", paper.seconds / ours.seconds));
    }
  }

  private static void print(String region, String method, Cost cost, String ratio) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %,.0f | %.3g | %s | %s |%n",
        region,
        method,
        cost.cells,
        cost.seconds,
        cost.kind,
        ratio);
  }

  private static Cost measure(String region, Method method) {
    Statement statement = new Statement(Claims.of(3, "0.8", "0.01", "1", region), method);
    SearchPlan plan = new SearchPlan(statement, LpSolver.SIMPLEX, CellPath.MAX_DEPTH);
    Estimator.Sample sample = new Estimator(plan, 1).sample(List.of(CellPath.ROOT), SAMPLE_WIDTH);
    Searcher searcher = new Searcher(plan);
    double start = cpuSeconds();
    long cells = 0;
    if (sample.cells() > MOST_CELLS) {
      for (CellPath typical : sample.typical()) {
        cells += searcher.search(typical, 5000).cells();
      }
      return new Cost(sample.cells(), sample.cells() * (cpuSeconds() - start) / cells, "estimated");
    }
    int runs = 0;
    for (; runs == 0 || cpuSeconds() - start < 2; runs++) {
      Exploration whole = searcher.search(CellPath.ROOT, Long.MAX_VALUE);
      if (!whole.open().isEmpty() || !whole.tooDeep().isEmpty()) {
        throw new IllegalStateException("the claim was not proved on " + region);
      }
      cells = whole.cells();
    }
    return new Cost(cells, (cpuSeconds() - start) / runs, "measured");
  }

  private static double cpuSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }
}
