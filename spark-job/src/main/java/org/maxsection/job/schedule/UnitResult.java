package org.maxsection.job.schedule;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.maxsection.job.checkpoint.Entry;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.model.Configuration;

/**
 * What became of a work unit.
 *
 * @param id the unit's
 * @param entries what is finished
 * @param open the subtrees that the budget did not reach
 * @param cells how many cells were evaluated
 * @param busy how long that took
 */
public record UnitResult(
    long id,
    List<Entry> entries,
    List<CellPath> open,
    long cells,
    Duration busy,
    Optional<Configuration> counterexample) {}
