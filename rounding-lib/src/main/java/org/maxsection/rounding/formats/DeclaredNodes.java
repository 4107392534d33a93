package org.maxsection.rounding.formats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.maxsection.rounding.graph.Labels;

/** The nodes of GML and GraphML, which are declared by id, before or after their edges. */
final class DeclaredNodes {
  private final Source source;
  private final Listing listing;
  private final Labels ids = new Labels();
  private final BitSet declared = new BitSet();
  private final List<Long> firstLines = new ArrayList<>();

  DeclaredNodes(Source source, Listing listing) {
    this.source = source;
    this.listing = listing;
  }

  /** The number of a node that is declared here. */
  int declare(String id, long line) {
    int vertex = mention(id, line);
    if (declared.get(vertex)) {
      throw source.error(line, "node " + Source.quoted(id) + " is declared twice");
    }
    declared.set(vertex);
    return vertex;
  }

  /** The number of a node at the end of an edge. */
  int mention(String id, long line) {
    int vertex = listing.vertex(ids, id, line);
    if (vertex == firstLines.size()) {
      firstLines.add(line);
    }
    return vertex;
  }

  /** The ids by number, once the whole file is read. */
  List<String> ids() {
    List<String> all = ids.toList();
    int missing = declared.nextClearBit(0);
    if (missing < all.size()) {
      throw source.error(
          firstLines.get(missing),
          "an edge ends at node " + Source.quoted(all.get(missing)) + ", which is not declared");
    }
    return all;
  }
}
