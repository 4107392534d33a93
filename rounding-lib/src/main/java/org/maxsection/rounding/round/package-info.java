/**
 * From vectors to a balanced partition: Algorithm 1 of the paper, and its rebalancing.
 *
 * <p>Internal: not part of the promised API.
 */
@NullMarked
package org.maxsection.rounding.round;

import org.jspecify.annotations.NullMarked;
