package org.maxsection.job.run;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.maxsection.job.checkpoint.Entry.Undecided;
import org.maxsection.verifier.certificate.Statement;
import org.maxsection.verifier.model.Configuration;

/**
 * Where a run stands.
 *
 * @param elapsed the time that all its drivers have taken
 * @param busy the time that executors have spent searching
 * @param sha256 that of the certificate file, if the state is {@code CERTIFIED}
 * @param counterexample one that has been verified, if the state is {@code REFUTED}
 */
public record RunView(
    Statement statement,
    State state,
    Coverage coverage,
    Duration elapsed,
    Duration busy,
    Optional<String> sha256,
    Optional<Configuration> counterexample) {

  /** The two states on the way, and the three verdicts. */
  public enum State {
    RUNNING,
    INTERRUPTED,
    CERTIFIED,
    REFUTED,
    UNDECIDED;

    /** Returns whether the run has come to an end. */
    public boolean isVerdict() {
      return this != RUNNING && this != INTERRUPTED;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * How much of the tree is known.
   *
   * @param cells how many have been evaluated, each counted once
   * @param open how many subtrees have yet to be searched
   * @param undecided how many cells were neither closed nor split
   * @param firstUndecided the first thousand of those, in preorder
   */
  public record Coverage(long cells, long open, long undecided, List<Undecided> firstUndecided) {
    /**
     * A driver gives up after so many undecided cells, or a claim with no margin would never end.
     */
    static final long TOO_MANY_UNDECIDED = 250_000;

    static Coverage of(long cells) {
      return new Coverage(cells, 0, 0, List.of());
    }

    boolean isComplete() {
      return open == 0 && undecided == 0;
    }

    /** Returns whether a driver would stop here, with the verdict "undecided". */
    boolean endsUndecided() {
      return undecided >= (open == 0 ? 1 : TOO_MANY_UNDECIDED);
    }
  }
}
