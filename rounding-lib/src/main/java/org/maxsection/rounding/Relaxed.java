package org.maxsection.rounding;

import java.util.Optional;
import org.maxsection.rounding.round.Embedding;

/**
 * Vectors that are ready to be rounded, with what was learnt on the way, in the graph's own
 * weights.
 *
 * @param objective the relaxation's objective at the vectors
 * @param provedBound the least bound that is proved
 * @param bound the least bound of any kind
 */
record Relaxed(
    Embedding embedding,
    double objective,
    UpperBound provedBound,
    UpperBound bound,
    Optional<MutualInformation> information) {}
