package org.maxsection.rounding.formats;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.maxsection.rounding.GraphFormat;

/** Reads a graph in a given format, or in the one that its content shows. */
public final class GraphReader {
  private static final Pattern XML = Pattern.compile("(?i)\\s*<(\\?xml|!|(\\w+:)?graph|gexf)");
  private static final Pattern GML = Pattern.compile("(?im)(^|\"\\h)graph[\\h\\v]*\\[");
  private static final Pattern DIMACS_HEADER =
      Pattern.compile("(?i)p\\h+((edges?|col)\\h+\\d+.*|[a-z]+\\h+\\d+\\h+\\d+)");
  private static final Pattern DIMACS_EDGE = Pattern.compile("(?i)e\\h+\\d+\\h+\\d+.*");

  private GraphReader() {}

  /** Reads in the given format. */
  public static ParsedGraph read(Source source, GraphFormat format) {
    return switch (format) {
      case GSET -> GsetReader.read(source, Sample.of(source));
      case EDGE_LIST -> EdgeListReader.read(source, Sample.of(source));
      case DIMACS -> DimacsReader.read(source);
      case METIS -> MetisReader.read(source, Sample.of(source));
      case MATRIX_MARKET -> MatrixMarketReader.read(source, Sample.of(source));
      case GML -> GmlReader.read(source);
      case GRAPHML -> GraphMlReader.read(source);
    };
  }

  /** Reads in the format that the content shows. */
  public static ParsedGraph read(Source source) {
    // XML comes first, since all of it may stand on one line of any length.
    if (XML.matcher(source.opening()).lookingAt()) {
      return GraphMlReader.read(source);
    }
    Sample sample = Sample.of(source);
    List<String> texts = sample.rows().stream().map(Sample.Row::text).toList();
    String top = texts.stream().limit(Sample.MAX_TITLE_LINES + 2).collect(Collectors.joining("\n"));
    if (MatrixMarketReader.banner(sample).isPresent()) {
      return MatrixMarketReader.read(source, sample);
    } else if (GML.matcher(top).find()) {
      return GmlReader.read(source);
    } else if (isDimacs(texts)) {
      return DimacsReader.read(source);
    }
    refuseForeign(source, sample.rows().get(0));
    return UnmarkedFormats.read(source, sample);
  }

  private static boolean isDimacs(List<String> texts) {
    long edges = texts.stream().filter(text -> DIMACS_EDGE.matcher(text).matches()).count();
    return 2 * edges > texts.size()
        || texts.stream()
            .filter(text -> !text.matches("(?i)c(\\h.*)?"))
            .limit(Sample.MAX_TITLE_LINES + 1)
            .anyMatch(text -> DIMACS_HEADER.matcher(text).matches());
  }

  /** Other graph formats would pass for edge lists with odd labels. */
  private static void refuseForeign(Source source, Sample.Row first) {
    String text = first.text();
    String format = "";
    if (text.matches("(?i)\\*(vertices|network)\\b.*")) {
      format = "Pajek";
    } else if (text.matches("(?i)(strict\\h+)?(di)?graph\\b[^,;]*\\{.*")) {
      format = "DOT";
    } else if (text.matches("[{\\[]\\h*([\"{\\[].*)?")) {
      format = "JSON";
    }
    if (!format.isEmpty()) {
      throw source.error(
          first.line(), "this looks like " + format + "; save it as an edge list, GML or GraphML");
    }
  }
}
