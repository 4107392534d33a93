package org.maxsection.job.schedule;

import java.io.Serializable;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.search.Exploration;
import org.maxsection.verifier.search.SearchPlan;
import org.maxsection.verifier.search.Searcher;

/** The search that an executor runs: a {@link Searcher}, or in a test one that misbehaves. */
@FunctionalInterface
public interface Explorer {
  /** Makes the real thing. */
  Factory SEARCHER = plan -> new Searcher(plan)::search;

  /** Searches a subtree depth first, until about {@code cellBudget} cells are evaluated. */
  Exploration search(CellPath root, long cellBudget);

  /** Travels to the executors, and makes an explorer there. */
  @FunctionalInterface
  interface Factory extends Serializable {
    /** Returns an explorer for one thread. */
    Explorer create(SearchPlan plan);
  }
}
