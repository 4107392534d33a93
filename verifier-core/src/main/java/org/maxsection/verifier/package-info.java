/**
 * Checks certificates of the inequality behind the approximation ratio of Max-k-Section.
 *
 * <p>This package and {@link org.maxsection.verifier.model} are the API of the library. The other
 * packages are public only so that the modules of this project can share them, and may change.
 */
@NullMarked
package org.maxsection.verifier;

import org.jspecify.annotations.NullMarked;
