/** A proof from start to verdict, and the directory that it leaves behind. */
@NullMarked
package org.maxsection.job.run;

import org.jspecify.annotations.NullMarked;
