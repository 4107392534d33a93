package org.maxsection.rounding;

/** The formats of graph files. Any of them may be gzipped. */
public enum GraphFormat {
  /** "n m", then m lines "u v weight": the format of Gset, rudy and the Biq Mac library. */
  GSET("Gset"),
  /** Two labels and perhaps a weight on each line, with or without a header. */
  EDGE_LIST("edge list"),
  /** "p edge n m", then lines "e u v". */
  DIMACS("DIMACS"),
  /** "n m fmt", then a line of neighbours for each vertex. */
  METIS("METIS"),
  /** An adjacency matrix in the Matrix Market exchange format. */
  MATRIX_MARKET("Matrix Market"),
  /** The Graph Modelling Language. */
  GML("GML"),
  /** GraphML. */
  GRAPHML("GraphML");

  private final String title;

  GraphFormat(String title) {
    this.title = title;
  }

  /** Returns the name as people write it. */
  @Override
  public String toString() {
    return title;
  }
}
