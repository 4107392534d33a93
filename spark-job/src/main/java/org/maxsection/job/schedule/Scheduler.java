package org.maxsection.job.schedule;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.maxsection.verifier.bound.CellPath;

/**
 * Decides which cells go into which work unit, and its budget. It has no clock and no thread, so a
 * simulation can drive it as a run does.
 *
 * <p>It is work stealing through the driver. What a unit hands back is dealt out at once: to one
 * new unit while all cores are busy, and to several when some have run dry. A unit takes its
 * deepest cells first, so it hands back about one cell a level, however large the tree.
 */
public final class Scheduler {
  private static final Comparator<CellPath> DEEPEST_FIRST =
      Comparator.comparingInt(CellPath::depth).reversed().thenComparing(Comparator.naturalOrder());
  private static final int MAX_ROOTS_PER_UNIT = 2048;

  /** Most subtrees are tiny, so a unit with fewer than this is seldom worth a task. */
  private static final int FEW_ROOTS = 3;

  /** A driver that dies loses at most this much of each core's time. */
  private static final Duration LONGEST_BUDGET = Duration.ofSeconds(4);

  /** Spark's own costs would outweigh anything shorter. */
  private static final Duration SHORTEST_BUDGET = Duration.ofMillis(100);

  /** The last units leave cores idle, so a budget is a small share of the time that has passed. */
  private static final int BUDGETS_PER_RUN = 12;

  /** If units came back faster than this, the driver would fall behind and starve the cores. */
  private static final Duration DRIVER_TIME_PER_UNIT = Duration.ofMillis(2);

  /** Idle cores shorten a budget only so far. More would tire the driver, and idle more cores. */
  private static final double LEAST_SHARE = 1.0 / 3;

  private final NavigableSet<CellPath> waiting = new TreeSet<>(DEEPEST_FIRST);
  private final Map<Long, WorkUnit> running = new HashMap<>();
  private long nextId;

  /** Starts with these subtrees to search. */
  public Scheduler(Collection<CellPath> open) {
    waiting.addAll(open);
  }

  /** Returns the units to start now, given the cores there are and the time spent so far. */
  public List<WorkUnit> assign(int cores, Duration elapsed) {
    // The extra units wait in Spark's queue, so that no core waits for a round trip to the driver.
    int wanted = cores + Math.max(1, cores / 4) - running.size();
    int worthwhile = Math.max(2, (waiting.size() + FEW_ROOTS - 1) / FEW_ROOTS);
    int count = Math.min(wanted, Math.min(waiting.size(), worthwhile));
    if (count <= 0) {
      return List.of();
    }
    Duration budget = budget(running.size() + count, cores, elapsed);
    List<WorkUnit> units = new ArrayList<>();
    for (List<CellPath> roots : deal(count)) {
      WorkUnit unit = new WorkUnit(nextId++, roots, budget);
      running.put(unit.id(), unit);
      units.add(unit);
    }
    return units;
  }

  /** Takes back what a unit left open. Returns false, and takes nothing, if it is back already. */
  public boolean finish(long id, List<CellPath> open) {
    if (running.remove(id) == null) {
      return false;
    }
    waiting.addAll(open);
    return true;
  }

  /** Returns whether every subtree has been searched. */
  public boolean isDone() {
    return running.isEmpty() && waiting.isEmpty();
  }

  /** Returns how many units have been assigned and are not back. */
  public int openUnits() {
    return running.size();
  }

  /** Returns the roots of all the subtrees for which no result has come. */
  public List<CellPath> frontier() {
    List<CellPath> roots = new ArrayList<>(waiting);
    running.values().forEach(unit -> roots.addAll(unit.roots()));
    return roots;
  }

  /** Deals like cards, so that the few shallow cells, which hold most of the work, part ways. */
  private List<List<CellPath>> deal(int hands) {
    List<List<CellPath>> dealt = new ArrayList<>();
    for (int card = 0; !waiting.isEmpty() && card < (long) hands * MAX_ROOTS_PER_UNIT; card++) {
      if (card < hands) {
        dealt.add(new ArrayList<>());
      }
      dealt.get(card % hands).add(Objects.requireNonNull(waiting.pollFirst()));
    }
    return dealt;
  }

  /** Work is shared only when a unit comes back, so budgets are short while cores are idle. */
  private static Duration budget(int units, int cores, Duration elapsed) {
    double occupancy = Math.min(1, (double) units / cores);
    double share = Math.max(LEAST_SHARE, occupancy * occupancy);
    long longest = Math.min(LONGEST_BUDGET.toNanos(), elapsed.toNanos() / BUDGETS_PER_RUN);
    long shortest = Math.max(SHORTEST_BUDGET.toNanos(), units * DRIVER_TIME_PER_UNIT.toNanos());
    return Duration.ofNanos(Math.max(shortest, (long) (longest * share)));
  }
}
