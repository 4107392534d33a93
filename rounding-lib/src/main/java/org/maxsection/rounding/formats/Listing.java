package org.maxsection.rounding.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.maxsection.rounding.GraphFormat;
import org.maxsection.rounding.graph.EdgeCollector;
import org.maxsection.rounding.graph.Labels;
import org.maxsection.rounding.text.NumberText;

/** What a reader has found so far. Weights, limits and warnings are the same in every format. */
final class Listing {
  private static final Pattern POINT_BEFORE_THREE = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  private final Source source;
  private final EdgeCollector edges = new EdgeCollector();
  private final List<String> warnings = new ArrayList<>();
  private boolean sawDecimalComma;
  private Doubt comma = Doubt.NONE;
  private Doubt point = Doubt.NONE;

  /** The first weight whose mark may separate either decimals or thousands. */
  private record Doubt(long line, String field) {
    static final Doubt NONE = new Doubt(0, "");
  }

  Listing(Source source) {
    this.source = source;
  }

  void add(int tail, int head, double weight, long line) {
    if (edges.listings() == EdgeCollector.MAX_LISTINGS) {
      throw source.error(line, "the limit is " + EdgeCollector.MAX_LISTINGS + " listed edges");
    }
    edges.add(tail, head, weight);
  }

  int count() {
    return edges.listings();
  }

  /** The number of the vertex with this label. */
  int vertex(Labels labels, String label, long line) {
    if (label.isEmpty()) {
      throw source.error(line, "a vertex has no name");
    }
    int vertex = labels.add(label);
    if (vertex == EdgeCollector.MAX_VERTICES) {
      throw source.error(line, "the limit is " + EdgeCollector.MAX_VERTICES + " vertices");
    }
    return vertex;
  }

  double weight(String field, long line) {
    long whole = Rows.wholeNumber(field);
    if (whole >= 0 && whole < Long.MAX_VALUE) {
      return (double) whole;
    }
    double weight = NumberText.plain(field).map(Double::parseDouble).orElse(Double.NaN);
    if (Double.isNaN(weight)) {
      throw source.error(line, "the weight " + Source.quoted(field) + " is not a finite number");
    } else if (Math.abs(weight) > EdgeCollector.MAX_WEIGHT) {
      throw source.error(line, "the weight " + Source.quoted(field) + " is beyond the limit 1e100");
    }
    int lastComma = field.lastIndexOf(',');
    if (NumberText.isAmbiguous(field)) {
      comma = comma.line() == 0 ? new Doubt(line, field) : comma;
    } else if (lastComma > field.lastIndexOf('.') && lastComma == field.indexOf(',')) {
      sawDecimalComma = true;
    } else if (point.line() == 0 && POINT_BEFORE_THREE.matcher(field).matches()) {
      point = new Doubt(line, field);
    }
    return weight;
  }

  void warn(String warning) {
    warnings.add(source.name() + ": " + warning);
  }

  void warn(long line, String warning) {
    warnings.add(source.name() + " line " + line + ": " + warning);
  }

  void skippedHeading(long line, String text) {
    warn(line, Source.quoted(text) + " is taken as a heading, not as data");
  }

  void ignoredVertexWeights() {
    warn("its vertex weights are ignored: the parts get equal numbers of vertices");
  }

  ParsedGraph finish(GraphFormat format, List<String> labels) {
    Doubt doubt = sawDecimalComma ? point : comma;
    if (doubt.line() > 0) {
      throw source.error(
          doubt.line(),
          "the mark in the weight "
              + Source.quoted(doubt.field())
              + " may separate decimals or thousands; write weights as 1234 or 1.234 throughout");
    }
    EdgeCollector.Merged merged = edges.merge(labels.size());
    if (merged.repeated() > 0) {
      warn(
          "edges listed more than once in one direction: "
              + merged.repeated()
              + "; their weights add up");
    }
    if (merged.unequal() > 0) {
      warn(
          "edges whose two directions differ in weight: "
              + merged.unequal()
              + "; each has the heavier");
    }
    return new ParsedGraph(format, labels, merged, List.copyOf(warnings));
  }
}
