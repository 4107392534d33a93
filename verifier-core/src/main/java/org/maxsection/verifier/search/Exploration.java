package org.maxsection.verifier.search;

import java.util.List;
import java.util.Optional;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.certificate.Piece;
import org.maxsection.verifier.model.Configuration;

/**
 * What one search of a subtree found. Each node of the subtree is in one of the pieces, or at or
 * below one of the paths. All lists are in preorder.
 *
 * @param pieces the nodes that are settled as leaves or splits
 * @param open the roots of the subtrees that were not reached
 * @param tooDeep the cells that stayed open at the depth limit
 * @param cells how many cells were evaluated
 * @param counterexample a configuration that refutes the claim; the search stops at the first
 */
public record Exploration(
    List<Piece> pieces,
    List<CellPath> open,
    List<CellPath> tooDeep,
    long cells,
    Optional<Configuration> counterexample) {}
