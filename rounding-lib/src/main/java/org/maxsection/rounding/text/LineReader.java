package org.maxsection.rounding.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.maxsection.rounding.InvalidInputException;

/** Numbered lines of bounded length, ended by CR, LF or CRLF. */
public final class LineReader implements AutoCloseable {
  /** Room for a vertex that lists two million neighbours on its line. */
  public static final int MAX_LINE_LENGTH = 1 << 24;

  /** Some DOS programs end a file with this character. */
  private static final String END_OF_FILE_MARK = "\u001a";

  private final Reader text;
  private final String name;
  private final char[] buffer = new char[1 << 16];
  private int position;
  private int limit;
  private boolean afterCarriageReturn;
  private long lineNumber;

  /** Reads decoded text, which is called {@code name} in messages. */
  public LineReader(Reader text, String name) {
    this.text = text;
    this.name = name;
  }

  /** Opens a file in any form that {@link TextInput#decode} knows. */
  public static LineReader open(Path file) {
    return open(TextInput.open(file), file.toString());
  }

  /** Takes over a stream in any form that {@link TextInput#decode} knows. */
  public static LineReader open(InputStream bytes, String name) {
    try {
      return new LineReader(TextInput.decode(bytes), name);
    } catch (IOException e) {
      try {
        bytes.close();
      } catch (IOException alsoOnClosing) {
        e.addSuppressed(alsoOnClosing);
      }
      throw TextInput.unreadable(name, e);
    }
  }

  /** Returns the next line without its ending, or null after the last. */
  public @Nullable String next() {
    StringBuilder head = null;
    while (hasCharacters()) {
      int start = position;
      skipToLineEnd();
      if ((head == null ? 0 : head.length()) + position - start > MAX_LINE_LENGTH) {
        throw errorAt(lineNumber + 1, "is longer than " + MAX_LINE_LENGTH + " characters");
      }
      String part = new String(buffer, start, position - start);
      if (position < limit) {
        afterCarriageReturn = buffer[position++] == '\r';
        return numbered(head == null ? part : head.append(part).toString());
      }
      head = head == null ? new StringBuilder(part) : head.append(part);
    }
    return head == null || END_OF_FILE_MARK.contentEquals(head) ? null : numbered(head.toString());
  }

  /** The number, from 1, of the line that {@link #next} returned last. */
  public long lineNumber() {
    return lineNumber;
  }

  /** What messages call this input. */
  public String name() {
    return name;
  }

  /** An error on the line that {@link #next} returned last. */
  public InvalidInputException error(String cause) {
    return errorAt(lineNumber, cause);
  }

  /** An error on the given line. */
  public InvalidInputException errorAt(long line, String cause) {
    return new InvalidInputException(name + " line " + line + ": " + cause);
  }

  @Override
  public void close() {
    try {
      text.close();
    } catch (IOException e) {
      throw TextInput.unreadable(name, e);
    }
  }

  private String numbered(String line) {
    lineNumber++;
    // Files that were joined together keep their byte order marks.
    return line.startsWith("\uFEFF") ? line.substring(1) : line;
  }

  private void skipToLineEnd() {
    while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
      if (buffer[position++] == 0) {
        throw errorAt(lineNumber + 1, "holds binary data; save the file as plain text or CSV");
      }
    }
  }

  /** Fills the buffer if need be, and steps over the second half of a CRLF. */
  private boolean hasCharacters() {
    while (position < limit || fill()) {
      boolean skip = afterCarriageReturn && buffer[position] == '\n';
      afterCarriageReturn = false;
      if (!skip) {
        return true;
      }
      position++;
    }
    return false;
  }

  private boolean fill() {
    try {
      position = 0;
      limit = Math.max(text.read(buffer), 0);
      return limit > 0;
    } catch (IOException e) {
      throw TextInput.unreadable(name, e);
    }
  }
}
