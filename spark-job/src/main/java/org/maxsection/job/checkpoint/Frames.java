package org.maxsection.job.checkpoint;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Optional;

/**
 * Blocks of bytes that can be told from damaged ones: a length of four bytes, the payload, and the
 * SHA-256 of a key and the payload. A frame that was written under another key reads as damaged.
 */
final class Frames {
  static final int MAX_PAYLOAD = 1 << 20;
  private static final int DIGEST_BYTES = 32;

  private final byte[] key;

  Frames(byte[] key) {
    this.key = sha256().digest(key);
  }

  void write(byte[] payload, OutputStream out) throws IOException {
    if (payload.length > MAX_PAYLOAD) {
      throw new IllegalArgumentException("a frame of " + payload.length + " bytes is too long");
    }
    out.write(ByteBuffer.allocate(Integer.BYTES).putInt(payload.length).array());
    out.write(payload);
    out.write(digest(payload));
  }

  /** Reads the next frame; empty if the stream ends first, or the length cannot be right. */
  Optional<Frame> read(InputStream in) throws IOException {
    byte[] prefix = in.readNBytes(Integer.BYTES);
    int length = prefix.length == Integer.BYTES ? ByteBuffer.wrap(prefix).getInt() : -1;
    if (length < 0 || length > MAX_PAYLOAD) {
      return Optional.empty();
    }
    byte[] payload = in.readNBytes(length);
    byte[] digest = in.readNBytes(DIGEST_BYTES);
    if (digest.length < DIGEST_BYTES) {
      return Optional.empty();
    }
    return Optional.of(
        new Frame(ByteBuffer.wrap(payload), MessageDigest.isEqual(digest, digest(payload))));
  }

  private byte[] digest(byte[] payload) {
    MessageDigest digest = sha256();
    digest.update(key);
    return digest.digest(payload);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  record Frame(ByteBuffer payload, boolean intact) {}
}
