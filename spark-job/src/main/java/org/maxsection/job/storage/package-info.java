/** Folders on a local disk or on any Hadoop file system, and the right to write to one. */
@NullMarked
package org.maxsection.job.storage;

import org.jspecify.annotations.NullMarked;
