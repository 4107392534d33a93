package org.maxsection.verifier.certificate;

/** A file that starts as a certificate, but is damaged or does not prove its claim. */
public final class RejectedCertificateException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public RejectedCertificateException(String reason) {
    super(reason);
  }
}
