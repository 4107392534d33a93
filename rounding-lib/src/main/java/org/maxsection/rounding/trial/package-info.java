/**
 * Trials, the units of rounding and polish that run on threads or on a cluster.
 *
 * <p>Internal: not part of the promised API.
 */
@NullMarked
package org.maxsection.rounding.trial;

import org.jspecify.annotations.NullMarked;
