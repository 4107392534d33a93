package org.maxsection.verifier;

import java.util.Optional;
import org.maxsection.verifier.model.Claim;

/** What the check of a certificate found. */
public sealed interface CheckResult {
  /**
   * The certificate proves its claim.
   *
   * @param claim what is proved
   * @param sha256 the hash of the file, in hexadecimal
   * @param nodes the size of its tree
   */
  record Valid(Claim claim, String sha256, long nodes) implements CheckResult {}

  /**
   * The certificate proves nothing. Its claim may still be true.
   *
   * @param reason one line for the user
   * @param claim what the file states, unless it is too damaged to tell
   */
  record Invalid(String reason, Optional<Claim> claim) implements CheckResult {}
}
