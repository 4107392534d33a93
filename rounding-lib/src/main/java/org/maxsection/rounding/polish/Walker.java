package org.maxsection.rounding.polish;

import java.util.Arrays;
import org.maxsection.rounding.graph.Adjacency;

/** A partition that changes one vertex at a time, and knows what each move would gain. */
final class Walker {
  final int[] part;
  final int[] size;

  /** At v k + p, the weight of the edges from vertex v into part p. */
  final double[] links;

  /** For each part, the Lagrange multiplier of its size: what a vertex pays for joining it. */
  final double[] price;

  private final Adjacency graph;
  private final int k;
  private double cut;

  Walker(Adjacency graph, int k, int[] start) {
    this.graph = graph;
    this.k = k;
    part = new int[start.length];
    size = new int[k];
    links = new double[start.length * k];
    price = new double[k];
    restart(start);
  }

  /** Jumps to a partition and computes everything afresh, which also clears rounding drift. */
  void restart(int[] parts) {
    System.arraycopy(parts, 0, part, 0, part.length);
    Arrays.fill(size, 0);
    Arrays.fill(links, 0);
    for (int v = 0; v < part.length; v++) {
      size[part[v]]++;
      for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
        links[v * k + part[graph.head[arc]]] += graph.weight[arc];
      }
    }
    cut = graph.cut(part);
  }

  void copy(Walker other) {
    System.arraycopy(other.part, 0, part, 0, part.length);
    System.arraycopy(other.size, 0, size, 0, k);
    System.arraycopy(other.links, 0, links, 0, links.length);
    System.arraycopy(other.price, 0, price, 0, k);
    cut = other.cut;
  }

  void move(int vertex, int to) {
    int from = part[vertex];
    cut += links[vertex * k + from] - links[vertex * k + to];
    part[vertex] = to;
    size[from]--;
    size[to]++;
    int end = graph.start[vertex + 1];
    for (int arc = graph.start[vertex]; arc < end; arc++) {
      int row = graph.head[arc] * k;
      double weight = graph.weight[arc];
      links[row + from] -= weight;
      links[row + to] += weight;
    }
  }

  double cut() {
    return cut;
  }

  boolean isBalanced() {
    int smallest = part.length / k;
    for (int count : size) {
      if (count < smallest || count > smallest + 1) {
        return false;
      }
    }
    return true;
  }
}
