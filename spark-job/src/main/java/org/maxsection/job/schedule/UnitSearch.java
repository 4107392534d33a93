package org.maxsection.job.schedule;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.maxsection.job.checkpoint.Entry.Cause;
import org.maxsection.job.checkpoint.Entry.Undecided;
import org.maxsection.job.config.PlanText;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.model.Configuration;
import org.maxsection.verifier.search.Exploration;
import org.maxsection.verifier.search.SearchPlan;

/** What an executor does with a work unit. */
public final class UnitSearch implements Function<WorkUnit, UnitResult> {
  private static final long serialVersionUID = 1;

  /** The cells between two looks at the clock. */
  private static final int STRIDE = 1024;

  /** Spark sends a result of under a mebibyte along with the task's status. */
  private static final int MAX_RESULT_BYTES = 900_000;

  /**
   * A searcher spaces its looks for a counterexample over many units, so a thread keeps its own.
   */
  private static final ThreadLocal<Kept> KEPT = new ThreadLocal<>();

  private record Kept(SearchPlan plan, Class<?> factory, Explorer explorer) {}

  private final Map<String, String> plan;
  private final Explorer.Factory explorers;

  /** Prepares to search by {@code plan}. */
  public UnitSearch(SearchPlan plan, Explorer.Factory explorers) {
    this.plan = new HashMap<>(PlanText.fields(plan));
    this.explorers = explorers;
  }

  @Override
  public UnitResult call(WorkUnit unit) {
    long start = System.nanoTime();
    Search search = new Search(PlanText.parse(plan), explorers, unit.roots());
    do {
      search.advance();
    } while (search.canGoOn() && System.nanoTime() - start < unit.budget().toNanos() && isWanted());
    return new UnitResult(
        unit.id(),
        search.log.finish(),
        List.copyOf(search.open),
        search.cells,
        Duration.ofNanos(System.nanoTime() - start),
        search.counterexample);
  }

  private static boolean isWanted() {
    TaskContext task = TaskContext.get();
    return task == null || !task.isInterrupted();
  }

  /** The state of one unit's search. */
  private static final class Search {
    private final SearchPlan plan;
    private final Explorer.Factory explorers;
    private final Deque<CellPath> open;
    private final EntryLog log = new EntryLog();
    private Explorer explorer;
    private Optional<Configuration> counterexample = Optional.empty();
    private long cells;
    private int singleSteps;

    Search(SearchPlan plan, Explorer.Factory explorers, List<CellPath> roots) {
      this.plan = plan;
      this.explorers = explorers;
      open = new ArrayDeque<>(roots);
      Kept kept = KEPT.get();
      boolean fits =
          kept != null && kept.plan().equals(plan) && kept.factory() == explorers.getClass();
      explorer = fits ? kept.explorer() : newExplorer();
    }

    private Explorer newExplorer() {
      Explorer fresh = explorers.create(plan);
      KEPT.set(new Kept(plan, explorers.getClass(), fresh));
      return fresh;
    }

    boolean canGoOn() {
      return !open.isEmpty() && counterexample.isEmpty() && log.bytes() < MAX_RESULT_BYTES;
    }

    void advance() {
      CellPath root = open.pop();
      int stride = singleSteps > 0 ? 1 : STRIDE;
      singleSteps = Math.max(0, singleSteps - 1);
      Exploration found;
      try {
        found = explorer.search(root, stride);
      } catch (RuntimeException | AssertionError | StackOverflowError thrown) {
        explorer = newExplorer();
        if (stride == 1) {
          log.add(new Undecided(root, Cause.FAILED, thrown.toString()));
        } else {
          // Go over the same ground cell by cell, so that the blame falls on one.
          open.push(root);
          singleSteps = STRIDE;
          advance();
        }
        return;
      }
      keep(found);
    }

    private void keep(Exploration found) {
      found.pieces().forEach(log::add);
      found.tooDeep().forEach(cell -> log.add(new Undecided(cell, Cause.TOO_DEEP, "")));
      for (int i = found.open().size() - 1; i >= 0; i--) {
        open.push(found.open().get(i));
      }
      cells += found.cells();
      counterexample = found.counterexample();
    }
  }
}
