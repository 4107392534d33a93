/**
 * Reads text as people save it, for the readers of graphs, tables and settings. Internal: not part
 * of the promised API.
 *
 * <p>Whatever is wrong with the input, a file that cannot be read included, is reported as an
 * {@link org.maxsection.rounding.InvalidInputException} that names the place.
 */
@NullMarked
package org.maxsection.rounding.text;

import org.jspecify.annotations.NullMarked;
