/** Single configurations: tables of them, and what f and g are at each. */
@NullMarked
package org.maxsection.job.points;

import org.jspecify.annotations.NullMarked;
