package org.maxsection.job.schedule;

import java.time.Duration;
import java.util.List;
import org.maxsection.verifier.bound.CellPath;

/**
 * One task's share of the search.
 *
 * @param roots the subtrees to search, in this order
 * @param budget when to stop and hand back the rest. It decides who evaluates a cell, never how.
 */
public record WorkUnit(long id, List<CellPath> roots, Duration budget) {}
