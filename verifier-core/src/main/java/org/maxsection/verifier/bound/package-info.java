/**
 * Shows that a claim holds on one cell. Trusted; not part of the API.
 *
 * <p>A configuration of a cell is <em>critical</em> if it is feasible, has g &ge; &delta;, violates
 * the claim and, where the claim is about the whole space, is sorted as the symmetry allows. A cell
 * is closed only if it certainly holds no critical configuration, so every form and range in this
 * package need hold at critical configurations only. A point on a split belongs to the lower half.
 */
@NullMarked
package org.maxsection.verifier.bound;

import org.jspecify.annotations.NullMarked;
