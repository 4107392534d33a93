/**
 * Graphs as flat arrays, which are shared and never changed once built.
 *
 * <p>Internal: not part of the promised API.
 */
@NullMarked
package org.maxsection.rounding.graph;

import org.jspecify.annotations.NullMarked;
