/** Starts Spark and keeps its cores supplied with tasks. Knows nothing about proofs or graphs. */
@NullMarked
package org.maxsection.job.engine;

import org.jspecify.annotations.NullMarked;
