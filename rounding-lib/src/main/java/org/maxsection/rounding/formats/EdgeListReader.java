package org.maxsection.rounding.formats;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxsection.rounding.GraphFormat;
import org.maxsection.rounding.graph.Labels;
import org.maxsection.rounding.text.LineReader;
import org.maxsection.rounding.text.Separator;

/** An edge a line: two labels and perhaps a weight, or the columns that a header names. */
final class EdgeListReader {
  /** NetworkX writes an edge's attributes as a Python dictionary. */
  private static final Pattern DICTIONARY_WEIGHT =
      Pattern.compile("['\"]weight['\"]:\\s*(?:np\\.\\w+\\()?([^,})\\s]*)");

  private final Sample sample;
  private final Columns columns;
  private final LineReader lines;
  private final Listing listing;
  private final Labels labels = new Labels();
  private int firstWidth;
  private int weighted;
  private long firstWithoutWeight;
  private long lastEdge;
  private boolean warnedOfComment;
  private boolean firstEndsRecur;

  private EdgeListReader(Source source, Sample sample, LineReader lines) {
    this.sample = sample;
    this.lines = lines;
    columns = Columns.of(sample);
    listing = new Listing(source);
  }

  static ParsedGraph read(Source source, Sample sample) {
    try (LineReader lines = source.lines()) {
      return new EdgeListReader(source, sample, lines).readAll();
    }
  }

  private ParsedGraph readAll() {
    for (Sample.Row title : sample.rows().subList(0, columns.titles())) {
      listing.skippedHeading(title.line(), title.text());
    }
    long firstLine = sample.rows().get(columns.titles()).line();
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = Separator.strip(line);
      if (lines.lineNumber() < firstLine || Sample.isBlank(text)) {
        continue;
      }
      List<String> fields = Columns.split(line, sample.separator());
      if (Sample.isComment(text)) {
        checkComment(text, fields);
      } else if (lines.lineNumber() > firstLine || columns.names().isEmpty()) {
        String whole = withOpenQuoteClosed(line, fields);
        readRow(whole.equals(line) ? fields : sample.separator().split(whole), text);
      }
    }
    if (listing.count() == 0) {
      throw lines.error("there is a header, but no edge");
    }
    checkWeights();
    checkLabels(firstLine);
    return listing.finish(GraphFormat.EDGE_LIST, labels.toList());
  }

  private void checkWeights() {
    if (weighted > 0 && firstWithoutWeight == lastEdge) {
      throw lines.errorAt(lastEdge, "the last edge alone has no weight; is the file cut short?");
    } else if (weighted > 0 && firstWithoutWeight > 0) {
      listing.warn(firstWithoutWeight, "edges without a weight, such as this, get weight 1");
    }
  }

  /** Warns of what may be a header of unknown words, or one vertex under two spellings. */
  private void checkLabels(long firstLine) {
    // In a graph of few edges, one that meets no other is no surprise.
    if (!firstEndsRecur
        && columns.names().isEmpty()
        && 3 * listing.count() > 2 * labels.size()
        && !Sample.isNumber(labels.toList().get(0))) {
      listing.warn(
          firstLine,
          "this is taken as an edge, though no other meets it; if it is a header, put # before it");
    }
    labels
        .lookalikes()
        .ifPresent(
            pair ->
                listing.warn(
                    Source.quoted(pair.get(0))
                        + " and "
                        + Source.quoted(pair.get(1))
                        + " are two vertices"));
  }

  /** A spreadsheet writes a cell with a line break as a quoted field over several lines. */
  private String withOpenQuoteClosed(String line, List<String> fields) {
    if (sample.separator() == Separator.WHITE_SPACE
        || !hasOddQuotes(line)
        || fields.stream().noneMatch(field -> field.startsWith("\""))) {
      return line;
    }
    long first = lines.lineNumber();
    StringBuilder whole = new StringBuilder(line);
    String next;
    do {
      next = lines.next();
      if (next == null || whole.length() > LineReader.MAX_LINE_LENGTH) {
        throw lines.errorAt(first, "a quoted field starts here and never ends");
      }
      whole.append('\n').append(next);
    } while (!hasOddQuotes(next));
    return whole.toString();
  }

  private static boolean hasOddQuotes(String line) {
    return line.indexOf('"') >= 0
        && line.chars().filter(character -> character == '"').count() % 2 == 1;
  }

  private void readRow(List<String> fields, String text) {
    // Files that were joined together repeat their header.
    if (fields.equals(columns.names())) {
      return;
    } else if (fields.size() <= Math.max(columns.tail(), columns.head())) {
      throw lines.error(
          "an edge needs two vertices, not "
              + Source.quoted(text)
              + " (give an isolated vertex as a loop)");
    }
    lastEdge = lines.lineNumber();
    int tail = listing.vertex(labels, fields.get(columns.tail()), lastEdge);
    int head = listing.vertex(labels, fields.get(columns.head()), lastEdge);
    firstEndsRecur |= listing.count() > 0 && Math.min(tail, head) < 2;
    listing.add(tail, head, weightOf(fields, text), lastEdge);
  }

  private double weightOf(List<String> fields, String text) {
    boolean present = columns.weight() >= 0 && columns.weight() < fields.size();
    String field = present ? fields.get(columns.weight()) : "";
    if (field.startsWith("{")) {
      if (!text.endsWith("}") && !text.endsWith("}\"")) {
        throw lines.error("the edge's attributes lack their closing brace");
      }
      Matcher weight = DICTIONARY_WEIGHT.matcher(text);
      return weight.find() ? listing.weight(weight.group(1), lastEdge) : 1;
    }
    checkWidth(fields.size());
    if (field.isEmpty()) {
      firstWithoutWeight = firstWithoutWeight == 0 ? lastEdge : firstWithoutWeight;
      return 1;
    }
    weighted++;
    return listing.weight(field, lastEdge);
  }

  /**
   * Rows of uneven width are more likely lists of neighbours, or labels with spaces, than edges.
   */
  private void checkWidth(int width) {
    int named = columns.names().size();
    int used = columns.weight() < 0 ? 2 : 3;
    if (firstWidth == 0) {
      firstWidth = width;
      if (Math.max(width, named) > used) {
        listing.warn(
            "the weight is " + columns.describeWeight() + ", and further columns are ignored");
      }
    }
    boolean even = named > 0 ? width <= named : Math.max(width, 3) == Math.max(firstWidth, 3);
    if (!even) {
      throw lines.error(
          "has "
              + width
              + " fields, and the first line has "
              + (named > 0 ? named : firstWidth)
              + "; put a field that holds the separator in double quotes");
    }
  }

  /** A label may start with the comment sign, as a hashtag does. */
  private void checkComment(String text, List<String> fields) {
    if (!warnedOfComment && fields.size() == firstWidth && text.matches("[#%]\\p{L}.*")) {
      warnedOfComment = true;
      listing.warn(
          lines.lineNumber(),
          "this is taken as a comment; put a label that starts so in double quotes");
    }
  }
}
