/**
 * The second level of the Lasserre hierarchy, and conditioning on a vertex.
 *
 * <p>Internal: not part of the promised API.
 */
@NullMarked
package org.maxsection.rounding.lasserre;

import org.jspecify.annotations.NullMarked;
