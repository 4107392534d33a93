package org.maxsection.verifier.certificate;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A certificate that is well formed: a complete tree under a matching checksum. Whether its leaves
 * close is for the {@link Checker} to say.
 */
public final class Certificate {
  private static final int NODES_AT_A_TIME = 1 << 16;

  /** Opens the file anew on each call. */
  @FunctionalInterface
  public interface Source {
    InputStream open() throws IOException;
  }

  private final Source source;
  private final Statement statement;
  private final String sha256;
  private final long nodes;

  private Certificate(Source source, Statement statement, String sha256, long nodes) {
    this.source = source;
    this.statement = statement;
    this.sha256 = sha256;
    this.nodes = nodes;
  }

  /** Reads the whole file, so that damage shows at once. Throws as {@link CertificateReader}. */
  public static Certificate open(Source source) throws IOException {
    return read(source, NODES_AT_A_TIME, piece -> {});
  }

  private static Certificate read(Source source, int maxNodes, Consumer<Piece> action)
      throws IOException {
    try (InputStream in = source.open()) {
      CertificateReader reader = new CertificateReader(in);
      long nodes = 0;
      Optional<Piece> piece = reader.next(maxNodes);
      while (piece.isPresent()) {
        nodes += piece.get().nodes().length;
        action.accept(piece.get());
        piece = reader.next(maxNodes);
      }
      return new Certificate(source, reader.statement(), reader.sha256(), nodes);
    }
  }

  /** Reads the file again, and hands over its tree in order. */
  public void forEachPiece(int maxNodes, Consumer<Piece> action) throws IOException {
    if (!read(source, maxNodes, action).sha256.equals(sha256)) {
      throw new RejectedCertificateException("the file changed while it was being read");
    }
  }

  public Statement statement() {
    return statement;
  }

  /** Returns the SHA-256 of the whole file, in hexadecimal. */
  public String sha256() {
    return sha256;
  }

  public long nodes() {
    return nodes;
  }
}
