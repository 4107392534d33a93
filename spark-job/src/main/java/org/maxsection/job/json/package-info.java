/** JSON for standard output and for files. */
@NullMarked
package org.maxsection.job.json;

import org.jspecify.annotations.NullMarked;
