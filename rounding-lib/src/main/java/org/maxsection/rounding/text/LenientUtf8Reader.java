package org.maxsection.rounding.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/**
 * Reads UTF-8, and any byte that is not as Windows-1252. Deciding byte by byte needs no second
 * pass, which standard input would not allow.
 */
final class LenientUtf8Reader extends Reader {
  private static final int CAPACITY = 1 << 16;
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private final InputStream source;
  private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
  private final byte[] storage = new byte[CAPACITY];
  private final ByteBuffer bytes = ByteBuffer.wrap(storage);
  // No byte gives more than one character, so this never overflows.
  private final CharBuffer decoded = CharBuffer.allocate(CAPACITY).limit(0);
  private boolean ended;

  LenientUtf8Reader(InputStream source) {
    this.source = source;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!decoded.hasRemaining()) {
      if (ended) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, decoded.remaining());
    decoded.get(target, offset, count);
    return count;
  }

  private void decodeMore() throws IOException {
    int count = source.read(storage, bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
    decoded.clear();
    while (utf8.decode(bytes, decoded, ended).isError()) {
      byte stray = bytes.get();
      char letter = new String(new byte[] {stray}, WINDOWS).charAt(0);
      // Five bytes have no letter. They stay distinct, so that two labels never become one.
      decoded.put(letter == '\uFFFD' ? (char) Byte.toUnsignedInt(stray) : letter);
    }
    decoded.flip();
    bytes.compact();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
