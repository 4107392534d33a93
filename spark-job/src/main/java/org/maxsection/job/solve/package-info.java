/** What the {@code solve} command adds to the library: trials on Spark, and the partition file. */
@NullMarked
package org.maxsection.job.solve;

import org.jspecify.annotations.NullMarked;
