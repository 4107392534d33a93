/**
 * Readers of graph files and of vector files.
 *
 * <p>Internal: not part of the promised API.
 */
@NullMarked
package org.maxsection.rounding.formats;

import org.jspecify.annotations.NullMarked;
