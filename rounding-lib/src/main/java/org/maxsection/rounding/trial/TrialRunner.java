package org.maxsection.rounding.trial;

import org.maxsection.rounding.work.Deadline;

/** A place where trials run. */
public interface TrialRunner {
  /** How many trials can run at once. */
  int lanes();

  /** Runs the trials, or by the deadline at least one. */
  Best run(Trials trials, Deadline deadline);
}
