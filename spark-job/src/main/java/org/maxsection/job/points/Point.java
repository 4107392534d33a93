package org.maxsection.job.points;

import org.jspecify.annotations.Nullable;
import org.maxsection.verifier.model.Configuration;

/**
 * One row of a table.
 *
 * @param number its place among the rows, from 1
 * @param label its text in the column "name", "label" or "id", if it has any
 * @param configuration what its numbers describe
 */
public record Point(long number, @Nullable String label, Configuration configuration) {}
