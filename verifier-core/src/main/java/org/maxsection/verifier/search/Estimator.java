package org.maxsection.verifier.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.model.Configuration;

/**
 * Estimates the size of a search tree from a thin slice of it.
 *
 * <p>This is Knuth's estimator with Chen's stratification by depth. It goes down level by level,
 * and keeps at most a given number of cells in each. A cell that is kept stands for those that were
 * dropped, so the expected sum of the weights is the number of cells.
 */
public final class Estimator {
  private static final int TYPICAL_CELLS = 64;

  private final Searcher searcher;
  private final SplittableRandom random;

  /**
   * One sample of a tree.
   *
   * @param cells the estimated number of cells
   * @param typical cells that were drawn about evenly from all of the tree
   * @param reachesDepthLimit whether a cell stayed open at the plan's limit
   * @param counterexample one that the search came upon; the sample stops there
   */
  public record Sample(
      double cells,
      List<CellPath> typical,
      boolean reachesDepthLimit,
      Optional<Configuration> counterexample) {}

  private record Weighted(CellPath path, double weight) {}

  /** Creates an estimator for one thread. Its samples depend on the seed alone. */
  public Estimator(SearchPlan plan, long seed) {
    searcher = new Searcher(plan);
    random = new SplittableRandom(seed);
  }

  /** Samples the subtrees below {@code roots}, evaluating at most {@code width} cells a level. */
  public Sample sample(Collection<CellPath> roots, int width) {
    NavigableMap<Integer, List<Weighted>> levels = new TreeMap<>();
    roots.forEach(root -> add(levels, new Weighted(root, 1)));
    List<Weighted> evaluated = new ArrayList<>();
    boolean reachesDepthLimit = false;
    Optional<Configuration> counterexample = Optional.empty();
    for (Map.Entry<Integer, List<Weighted>> level = levels.pollFirstEntry();
        level != null && counterexample.isEmpty();
        level = levels.pollFirstEntry()) {
      for (Weighted cell : thin(level.getValue(), width)) {
        Exploration step = searcher.search(cell.path(), 1);
        evaluated.add(new Weighted(cell.path(), cell.weight() * step.cells()));
        step.open().forEach(child -> add(levels, new Weighted(child, cell.weight())));
        reachesDepthLimit |= !step.tooDeep().isEmpty();
        counterexample = counterexample.or(step::counterexample);
      }
    }
    return new Sample(
        totalWeight(evaluated),
        thin(evaluated, TYPICAL_CELLS).stream().map(Weighted::path).toList(),
        reachesDepthLimit,
        counterexample);
  }

  private static void add(Map<Integer, List<Weighted>> levels, Weighted cell) {
    levels.computeIfAbsent(cell.path().depth(), depth -> new ArrayList<>()).add(cell);
  }

  /**
   * Keeps each cell with a probability in proportion to its weight. Each of {@code width} equal
   * stretches of the preorder gives one, since neighbours in the tree have much the same future.
   */
  private List<Weighted> thin(List<Weighted> cells, int width) {
    if (cells.size() <= width) {
      return cells;
    }
    cells.sort(Comparator.comparing(Weighted::path));
    double stretch = totalWeight(cells) / width;
    List<Weighted> kept = new ArrayList<>();
    int drawn = 0;
    double mark = random.nextDouble() * stretch;
    double passed = 0;
    for (Weighted cell : cells) {
      passed += cell.weight();
      int hits = 0;
      for (; drawn < width && mark < passed; hits++) {
        drawn++;
        mark = (drawn + random.nextDouble()) * stretch;
      }
      if (hits > 0) {
        kept.add(new Weighted(cell.path(), hits * stretch));
      }
    }
    return kept;
  }

  private static double totalWeight(List<Weighted> cells) {
    return cells.stream().mapToDouble(Weighted::weight).sum();
  }
}
