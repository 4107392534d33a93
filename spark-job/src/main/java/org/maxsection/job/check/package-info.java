/** Checks a certificate wherever it lies, on this machine's cores or on Spark's executors. */
@NullMarked
package org.maxsection.job.check;

import org.jspecify.annotations.NullMarked;
