/** Work units: who gets which cells for how long, what an executor does with them, and the wire. */
@NullMarked
package org.maxsection.job.schedule;

import org.jspecify.annotations.NullMarked;
