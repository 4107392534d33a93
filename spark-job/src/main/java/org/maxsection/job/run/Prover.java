package org.maxsection.job.run;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.maxsection.job.checkpoint.Checkpoint;
import org.maxsection.job.checkpoint.Header;
import org.maxsection.job.config.PlanText;
import org.maxsection.job.config.Settings;
import org.maxsection.job.engine.EngineSettings;
import org.maxsection.job.schedule.Explorer;
import org.maxsection.job.storage.Ownership;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.model.InvalidInputException;
import org.maxsection.verifier.search.SearchPlan;

/**
 * Starts and resumes proofs. Whatever it refuses, with an {@link InvalidInputException}, it refuses
 * before it has changed a file. After a signal it saves what is finished, and throws {@link
 * InterruptedException}.
 *
 * @param progress is called several times a second
 * @param warnings is given one line at a time
 */
public record Prover(
    EngineSettings settings,
    Explorer.Factory explorers,
    Consumer<Progress> progress,
    Consumer<String> warnings) {

  /**
   * A verdict.
   *
   * @param newCells how many cells this call evaluated
   */
  public record Result(RunView run, long newCells) {}

  /** Proves or refutes a statement, in a directory that holds nothing yet. */
  public Result certify(RunDirectory directory, SearchPlan plan)
      throws IOException, InterruptedException {
    Vacancy.require(directory, plan.statement());
    try (Ownership ownership = acquire(directory)) {
      // Another driver may have come and gone meanwhile.
      Vacancy.require(directory, plan.statement());
      Header header = new Header(plan, Duration.ZERO, Duration.ZERO);
      try (Driver driver = new Driver(this, directory, ownership, header)) {
        return driver.run(Optional.empty());
      }
    }
  }

  /** Searches what a run has not searched yet. The choices may not change its statement. */
  public Result resume(RunDirectory directory, Settings choices)
      throws IOException, InterruptedException {
    return goOn(directory, choices, Optional.empty());
  }

  /** Resumes a run, and searches its undecided cells again. */
  public Result retry(RunDirectory directory, Settings choices)
      throws IOException, InterruptedException {
    return goOn(directory, choices, Optional.of(CellPath.ROOT));
  }

  private Result goOn(RunDirectory directory, Settings choices, Optional<CellPath> retryFrom)
      throws IOException, InterruptedException {
    Optional<Checkpoint> checkpoint = Checkpoint.read(directory.checkpoints());
    if (checkpoint.isEmpty()) {
      throw directory.noCheckpoint();
    }
    SearchPlan earlier = checkpoint.get().header().plan();
    SearchPlan plan = choices.planAfter(earlier);
    String difference = PlanText.difference(earlier.statement(), plan.statement());
    if (!difference.isEmpty()) {
      throw new InvalidInputException(
          "the run in %s has %s; to prove another claim, certify it in another directory"
              .formatted(directory.folder().location(), difference));
    }
    Optional<RunView> verdict = directory.verdict(checkpoint);
    if (verdict.isPresent()) {
      return new Result(verdict.get(), 0);
    }
    try (Ownership ownership = acquire(directory)) {
      Header last = checkpoint.get().header();
      Header header = new Header(plan, last.elapsed(), last.busy());
      try (Driver driver = new Driver(this, directory, ownership, header)) {
        return driver.run(retryFrom);
      }
    }
  }

  private static Ownership acquire(RunDirectory directory) throws IOException {
    String location = directory.folder().location();
    try {
      return directory
          .checkpoints()
          .acquire()
          .orElseThrow(
              () ->
                  new InvalidInputException(
                      "another driver is working in " + location + "; status shows how far it is"));
    } catch (FileSystemException e) {
      throw new InvalidInputException("cannot write to " + location + ": " + reason(e));
    }
  }

  private static String reason(FileSystemException fault) {
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    } else if (fault instanceof FileAlreadyExistsException) {
      return fault.getFile() + " is a file, not a folder";
    }
    return fault.getReason() == null ? "the folder cannot be created" : fault.getReason();
  }
}
