package org.maxsection.rounding.formats;

import java.util.List;
import java.util.Locale;
import org.maxsection.rounding.GraphFormat;
import org.maxsection.rounding.graph.Labels;
import org.maxsection.rounding.text.Separator;

/**
 * The DIMACS formats: comments "c", a line "p edge n m", and edges "e u v [weight]", arcs "a u v
 * weight" or, as in the PACE challenges, "u v".
 */
final class DimacsReader {
  /** Below this, a header that says twice the edges is more likely a mistake than a convention. */
  private static final int LEAST_DOUBLED_COUNT = 100;

  private DimacsReader() {}

  static ParsedGraph read(Source source) {
    Listing listing = new Listing(source);
    try (Rows rows = new Rows(source, Separator.WHITE_SPACE)) {
      List<String> problem = problemLine(rows, listing);
      int vertices = rows.vertexCount(problem.get(2));
      int edges = rows.edgeCount(problem.get(3));
      boolean hasVertexWeights = false;
      for (List<String> fields = rows.next(); fields != null; fields = rows.next()) {
        switch (kind(fields)) {
          case "c" -> {}
          case "n", "v" -> hasVertexWeights = true;
          case "e", "a" -> rows.readEdge(fields.subList(1, fields.size()), vertices, listing);
          default -> rows.readEdge(fields, vertices, listing);
        }
      }
      if (hasVertexWeights) {
        listing.ignoredVertexWeights();
      }
      // Some files of the colouring challenge count each edge twice and list it once.
      boolean doubled = edges == 2 * listing.count() && edges >= LEAST_DOUBLED_COUNT;
      if (doubled) {
        listing.warn("the header says " + edges + " edges, twice as many as there are");
      }
      ParsedGraph graph = listing.finish(GraphFormat.DIMACS, Labels.counted(vertices));
      boolean listedBothWays =
          graph.merged().oneWay().isEmpty() && edges == graph.merged().edges().count();
      if (edges != listing.count() && !doubled && !listedBothWays) {
        throw rows.wrongCount(edges, listing.count(), "edges");
      }
      return graph;
    }
  }

  private static List<String> problemLine(Rows rows, Listing listing) {
    int titles = 0;
    for (List<String> fields = rows.next(); fields != null; fields = rows.next()) {
      String kind = kind(fields);
      if (kind.equals("p") && fields.size() == 4) {
        return fields;
      } else if (kind.equals("c")) {
        continue;
      } else if (kind.matches("[pe]|\\d+") || ++titles > Sample.MAX_TITLE_LINES) {
        break;
      }
      listing.skippedHeading(rows.line(), String.join(" ", fields));
    }
    throw rows.error("expected the line 'p edge VERTICES EDGES' before any edge");
  }

  private static String kind(List<String> fields) {
    String first = fields.get(0).toLowerCase(Locale.ROOT);
    return first.startsWith("c") ? "c" : first;
  }
}
