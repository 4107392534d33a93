package org.maxsection.job.check;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import org.maxsection.job.engine.EngineSettings;
import org.maxsection.verifier.certificate.Certificate;
import org.maxsection.verifier.certificate.ParallelCheck;
import org.maxsection.verifier.certificate.RejectedCertificateException;
import org.maxsection.verifier.certificate.Statement;
import org.maxsection.verifier.lp.DualSimplex;
import org.maxsection.verifier.model.InvalidInputException;

/**
 * What the check of a certificate found.
 *
 * @param rejection why the file proves nothing; empty if it proves its statement
 * @param statement what the file states, unless it is too damaged to tell
 * @param nodes the size of its tree, or 0 if it is rejected
 */
public record Judgement(
    Optional<String> rejection, Optional<Statement> statement, String sha256, long nodes) {

  /**
   * Bounds every leaf again.
   *
   * @param spark where to do it; on this machine's cores and without Spark, if empty
   * @param progress is given the size of the tree, and returns what to tell each piece's size
   * @throws InvalidInputException if the file is no certificate, or has a newer format
   */
  public static Judgement of(
      CertificateFile file, Optional<EngineSettings> spark, LongFunction<LongConsumer> progress)
      throws IOException {
    try {
      Certificate certificate = open(file);
      LongConsumer passed = progress.apply(certificate.nodes());
      if (spark.isPresent()) {
        SparkCheck.run(certificate, spark.get(), passed);
      } else {
        ParallelCheck.run(certificate, DualSimplex::new, passed);
      }
      return new Judgement(
          Optional.empty(),
          Optional.of(certificate.statement()),
          certificate.sha256(),
          certificate.nodes());
    } catch (RejectedCertificateException e) {
      return new Judgement(
          Optional.of(String.valueOf(e.getMessage())), file.statement(), file.sha256(), 0);
    }
  }

  private static Certificate open(CertificateFile file) throws IOException {
    try {
      return Certificate.open(file);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file.location() + ": " + e.getMessage());
    } catch (FileNotFoundException e) {
      throw new InvalidInputException("cannot read " + e.getMessage());
    }
  }
}
