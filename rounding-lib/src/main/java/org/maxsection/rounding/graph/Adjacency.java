package org.maxsection.rounding.graph;

import java.util.stream.IntStream;

/**
 * The neighbours of each vertex, in compressed rows. An edge is two arcs, one in the row of each
 * end. The arrays are open, since the inner loops of every stage run over them.
 */
public final class Adjacency {
  /** The arcs of vertex v are those from {@code start[v]} up to {@code start[v + 1]}. */
  public final int[] start;

  /** The vertex that each arc leads to. */
  public final int[] head;

  /** The weight of each arc's edge. */
  public final double[] weight;

  /** Takes over arrays of the shape described at the fields. */
  public Adjacency(int[] start, int[] head, double[] weight) {
    this.start = start;
    this.head = head;
    this.weight = weight;
  }

  /** Sorts edges into rows. */
  public static Adjacency of(Edges edges) {
    int[] start = new int[edges.vertices() + 1];
    for (int edge = 0; edge < edges.count(); edge++) {
      start[edges.from(edge) + 1]++;
      start[edges.to(edge) + 1]++;
    }
    for (int v = 0; v < edges.vertices(); v++) {
      start[v + 1] += start[v];
    }
    int[] next = start.clone();
    int[] head = new int[2 * edges.count()];
    double[] weight = new double[head.length];
    for (int edge = 0; edge < edges.count(); edge++) {
      int forward = next[edges.from(edge)]++;
      int backward = next[edges.to(edge)]++;
      head[forward] = edges.to(edge);
      head[backward] = edges.from(edge);
      weight[forward] = edges.weight(edge);
      weight[backward] = edges.weight(edge);
    }
    return new Adjacency(start, head, weight);
  }

  /** The number of vertices. */
  public int vertices() {
    return start.length - 1;
  }

  /** Twice the number of edges. */
  public int arcs() {
    return head.length;
  }

  /** The weight of the edges whose ends lie in different parts, in plain floating point. */
  public double cut(int[] parts) {
    double twice = 0;
    for (int v = 0; v < vertices(); v++) {
      for (int arc = start[v]; arc < start[v + 1]; arc++) {
        twice += parts[v] == parts[head[arc]] ? 0 : weight[arc];
      }
    }
    return twice / 2;
  }

  /** The first vertex of each run of about so many arcs and vertices, and then the vertex count. */
  public int[] blocks(int size) {
    IntStream.Builder bounds = IntStream.builder().add(0);
    int first = 0;
    for (int v = 1; v < vertices(); v++) {
      if (start[v] - start[first] + v - first >= size) {
        bounds.add(v);
        first = v;
      }
    }
    return bounds.add(vertices()).build().toArray();
  }
}
