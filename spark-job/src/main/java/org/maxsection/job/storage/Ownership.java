package org.maxsection.job.storage;

import java.io.Closeable;
import java.io.IOException;

/**
 * One driver's sole right to write to a folder. It ends when it is closed or the driver dies.
 *
 * <p>It spares two drivers from doing the same work. No verdict rests on it.
 */
public interface Ownership extends Closeable {
  /** Throws if the right has lapsed and another driver may have taken over. */
  void confirm() throws IOException;
}
