/**
 * Looks for proofs, counterexamples and worst cases. Not trusted: a fault here may cost time, but
 * the checker accepts nothing on its word. Not part of the API.
 */
@NullMarked
package org.maxsection.verifier.search;

import org.jspecify.annotations.NullMarked;
