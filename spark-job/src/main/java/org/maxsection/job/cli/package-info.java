/** The command line. A command parses its options, calls one library method and prints. */
@NullMarked
package org.maxsection.job.cli;

import org.jspecify.annotations.NullMarked;
