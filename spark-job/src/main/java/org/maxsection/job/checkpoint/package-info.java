/**
 * The finished work of a proof, kept so that any later driver can go on from it.
 *
 * <p>A checkpoint is a set of entries, each a fact about one place in the statement's tree. No
 * entry depends on another, and nothing records what is left to do: that is whatever the entries do
 * not cover. So an entry that is lost costs its own work and no more, and one that is written twice
 * costs nothing.
 */
@NullMarked
package org.maxsection.job.checkpoint;

import org.jspecify.annotations.NullMarked;
