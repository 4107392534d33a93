package org.maxsection.rounding;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.maxsection.rounding.formats.GraphReader;
import org.maxsection.rounding.formats.ParsedGraph;
import org.maxsection.rounding.formats.Source;

/**
 * A graph as read from a file, with what the reader has to say about it. A file that is missing,
 * damaged or truly ambiguous gives an {@link InvalidInputException} that names file, line and
 * cause.
 */
public final class GraphFile {
  private final ParsedGraph parsed;
  private final Graph graph;

  private GraphFile(ParsedGraph parsed) {
    this.parsed = parsed;
    graph = new Graph(parsed.labels(), parsed.merged().edges());
  }

  /** Reads a file in the format that its content shows. */
  public static GraphFile read(Path file) {
    return new GraphFile(GraphReader.read(Source.of(file)));
  }

  /** Reads a file in the given format. */
  public static GraphFile read(Path file, GraphFormat format) {
    return new GraphFile(GraphReader.read(Source.of(file), format));
  }

  /** Reads a stream to its end, and leaves it open. Messages call it {@code name}. */
  public static GraphFile read(InputStream stream, String name) {
    return new GraphFile(GraphReader.read(Source.of(stream, name)));
  }

  /** Reads a stream in the given format, and leaves it open. Messages call it {@code name}. */
  public static GraphFile read(InputStream stream, String name, GraphFormat format) {
    return new GraphFile(GraphReader.read(Source.of(stream, name), format));
  }

  /** Returns the graph. */
  public Graph graph() {
    return graph;
  }

  /** Returns the format in which the file was read. */
  public GraphFormat format() {
    return parsed.format();
  }

  /** Returns how many loops were dropped. */
  public int loops() {
    return parsed.merged().loops();
  }

  /** Returns a line for each thing that the reader had to decide or ignore. Show them to users. */
  public List<String> warnings() {
    return parsed.warnings();
  }
}
