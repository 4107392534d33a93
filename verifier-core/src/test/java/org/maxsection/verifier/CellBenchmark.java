package org.maxsection.verifier;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.lp.LpSolver;
import org.maxsection.verifier.search.Exploration;
import org.maxsection.verifier.search.Searcher;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of one cell in the search for rho = 0.80, with and without the Vector API. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(CellBenchmark.CELLS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class CellBenchmark {
  static final int CELLS = 20_000;
  private static final int CELLS_PER_UNIT = 500;

  @Param({"3", "4"})
  private int parts;

  private final Random random = new Random(1);
  private final List<CellPath> open = new ArrayList<>();
  private Searcher searcher;

  @Setup
  public void plan() {
    searcher = Claims.searcher(Claims.local(parts, "0.8", "all"), LpSolver.SIMPLEX);
  }

  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
  public int vector() {
    return search();
  }

  @Benchmark
  @Fork(1)
  public int scalar() {
    return search();
  }

  /** Takes open subtrees at random, so that the cells come from all over the tree. */
  private int search() {
    for (long left = CELLS; left > 0; ) {
      CellPath root = open.isEmpty() ? CellPath.ROOT : open.remove(random.nextInt(open.size()));
      Exploration found = searcher.search(root, Math.min(left, CELLS_PER_UNIT));
      open.addAll(found.open());
      left -= found.cells();
    }
    return open.size();
  }
}
