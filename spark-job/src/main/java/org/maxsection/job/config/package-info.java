/** What a proof is asked to do: options over a configuration file over defaults. */
@NullMarked
package org.maxsection.job.config;

import org.jspecify.annotations.NullMarked;
