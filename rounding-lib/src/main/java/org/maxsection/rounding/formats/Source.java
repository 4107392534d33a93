package org.maxsection.rounding.formats;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.maxsection.rounding.InvalidInputException;
import org.maxsection.rounding.text.LineReader;
import org.maxsection.rounding.text.TextInput;

/** Bytes that can be read several times, as telling the formats apart requires. */
public final class Source {
  private static final int MAX_STREAM_BYTES = 1 << 30;
  private static final int OPENING_LENGTH = 1024;

  private final String name;
  private final Supplier<InputStream> bytes;

  private Source(String name, Supplier<InputStream> bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** A file, or a pipe that has a path. */
  public static Source of(Path file) {
    if (Files.isRegularFile(file)) {
      return new Source(file.toString(), () -> TextInput.open(file));
    }
    // A file's own stream asks for its position when read in bulk, and a pipe has none.
    try (InputStream pipe = new BufferedInputStream(TextInput.open(file))) {
      return of(pipe, file.toString());
    } catch (IOException e) {
      throw TextInput.unreadable(file.toString(), e);
    }
  }

  /** What is left of a stream, which is kept in memory and not closed. */
  public static Source of(InputStream stream, String name) {
    try {
      byte[] all = stream.readNBytes(MAX_STREAM_BYTES);
      if (all.length == MAX_STREAM_BYTES) {
        throw new InvalidInputException(name + ": a stream may hold 1 GiB; gzip it or use a file");
      }
      return new Source(name, () -> new ByteArrayInputStream(all));
    } catch (IOException e) {
      throw TextInput.unreadable(name, e);
    }
  }

  String name() {
    return name;
  }

  InputStream bytes() {
    return bytes.get();
  }

  /** The first characters. */
  String opening() {
    try (InputStream stream = bytes();
        Reader text = TextInput.decode(stream)) {
      char[] start = new char[OPENING_LENGTH];
      return new String(start, 0, Math.max(0, text.read(start)));
    } catch (IOException e) {
      throw TextInput.unreadable(name, e);
    }
  }

  LineReader lines() {
    return LineReader.open(bytes(), name);
  }

  InvalidInputException error(long line, String cause) {
    return new InvalidInputException(name + " line " + line + ": " + cause);
  }

  /** A field or line as a message shows it. */
  static String quoted(String text) {
    String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return "'" + shown.replaceAll("\\R", " ") + "'";
  }
}
