package org.maxsection.rounding.formats;

import java.util.List;
import org.maxsection.rounding.GraphFormat;
import org.maxsection.rounding.graph.Labels;

/** The format of Gset and the generator rudy: "n m", and then m lines "u v weight" or "u v". */
final class GsetReader {
  private GsetReader() {}

  static ParsedGraph read(Source source, Sample sample) {
    Listing listing = new Listing(source);
    try (Rows rows = new Rows(source, sample.separatorOfNumbers())) {
      List<String> header = rows.header(listing, "vertices edges");
      if (header.size() != 2) {
        throw rows.error("a Gset header is two numbers, of vertices and of edges");
      }
      int vertices = rows.vertexCount(header.get(0));
      int edges = rows.edgeCount(header.get(1));
      int width = 0;
      for (List<String> fields = rows.next(); fields != null; fields = rows.next()) {
        if (listing.count() == edges) {
          throw rows.error("the header says " + edges + " edges, but there are more");
        }
        rows.readEdge(fields, vertices, listing);
        width = width == 0 ? fields.size() : width;
        if (fields.size() != width) {
          throw rows.error(
              "this edge has " + fields.size() + " fields, and the first had " + width);
        }
      }
      if (listing.count() < edges) {
        throw rows.wrongCount(edges, listing.count(), "edges");
      }
      return listing.finish(GraphFormat.GSET, Labels.counted(vertices));
    }
  }
}
