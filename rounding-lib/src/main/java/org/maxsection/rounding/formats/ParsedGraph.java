package org.maxsection.rounding.formats;

import java.util.List;
import java.util.stream.Stream;
import org.maxsection.rounding.GraphFormat;
import org.maxsection.rounding.graph.EdgeCollector;

/**
 * What a file holds.
 *
 * @param format the format in which it was read
 * @param labels the name of each vertex
 * @param merged the edges
 * @param warnings lines about whatever the reader had to decide or ignore
 */
public record ParsedGraph(
    GraphFormat format, List<String> labels, EdgeCollector.Merged merged, List<String> warnings) {
  ParsedGraph withWarning(String warning) {
    List<String> all = Stream.concat(Stream.of(warning), warnings.stream()).toList();
    return new ParsedGraph(format, labels, merged, all);
  }
}
