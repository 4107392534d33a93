package org.maxsection.rounding;

import java.util.List;
import java.util.stream.IntStream;
import org.maxsection.rounding.graph.EdgeCollector;
import org.maxsection.rounding.graph.Edges;
import org.maxsection.rounding.graph.Labels;

/** An immutable, weighted, undirected graph whose vertices have labels and numbers from 0. */
public final class Graph {
  private final List<String> labels;
  private final Edges edges;

  Graph(List<String> labels, Edges edges) {
    this.labels = labels;
    this.edges = edges;
  }

  /** Starts a graph without vertices. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of vertices, isolated ones included. */
  public int vertexCount() {
    return labels.size();
  }

  /** Returns the number of edges. */
  public int edgeCount() {
    return edges.count();
  }

  /** Returns the label of each vertex, by its number. */
  public List<String> labels() {
    return labels;
  }

  /** Returns the sum of all weights. */
  public double totalWeight() {
    return edges.cut(IntStream.range(0, vertexCount()).toArray());
  }

  /** Returns whether an edge has negative weight, which no approximation guarantee covers. */
  public boolean hasNegativeWeights() {
    return IntStream.range(0, edgeCount()).anyMatch(edge -> edges.weight(edge) < 0);
  }

  /**
   * Returns the weight of the edges whose ends lie in different parts.
   *
   * @param parts the part of each vertex, by its number
   */
  public double cut(int[] parts) {
    if (parts.length != vertexCount()) {
      throw new InvalidInputException(
          parts.length + " parts given for " + vertexCount() + " vertices");
    }
    return edges.cut(parts);
  }

  Edges edges() {
    return edges;
  }

  /**
   * Collects vertices and edges by the rules that hold for files. Vertices are numbered as they
   * first appear. Loops are dropped. An edge added again in the same direction adds to its weight.
   * The two directions are one edge, with the weight of the heavier.
   */
  public static final class Builder {
    private final Labels labels = new Labels();
    private final EdgeCollector edges = new EdgeCollector();

    private Builder() {}

    /** Adds a vertex, unless there is one with this label. */
    public Builder addVertex(String label) {
      number(label);
      return this;
    }

    /** Adds an edge of weight 1, and its ends if they are new. */
    public Builder addEdge(String from, String to) {
      return addEdge(from, to, 1);
    }

    /** Adds an edge, and its ends if they are new. The weight's magnitude is at most 1e100. */
    public Builder addEdge(String from, String to, double weight) {
      if (!(Math.abs(weight) <= EdgeCollector.MAX_WEIGHT)) {
        throw new InvalidInputException(
            "the edge from "
                + from
                + " to "
                + to
                + " has weight "
                + weight
                + "; the limit is 1e100");
      } else if (edges.listings() == EdgeCollector.MAX_LISTINGS) {
        throw new InvalidInputException("the limit is " + EdgeCollector.MAX_LISTINGS + " edges");
      }
      edges.add(number(from), number(to), weight);
      return this;
    }

    /** Returns the graph as it stands. */
    public Graph build() {
      return new Graph(labels.toList(), edges.merge(labels.size()).edges());
    }

    private int number(String label) {
      if (labels.size() == EdgeCollector.MAX_VERTICES && labels.find(label) < 0) {
        throw new InvalidInputException("the limit is " + EdgeCollector.MAX_VERTICES + " vertices");
      }
      return labels.add(label);
    }
  }
}
