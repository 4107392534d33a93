package org.maxsection.rounding.formats;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.maxsection.rounding.InvalidInputException;
import org.maxsection.rounding.graph.EdgeCollector;
import org.maxsection.rounding.text.LineReader;
import org.maxsection.rounding.text.Separator;

/** The lines of a format that numbers its vertices from 1, as fields, without comments. */
final class Rows implements AutoCloseable {
  private static final int MAX_DIGITS = 18;

  /** Programs that keep a table in floating point write the number 7 as 7.0 or 7.000e+00. */
  private static final Pattern FLOATING = Pattern.compile("\\d+\\.0+|\\d\\.\\d+[eE]\\+\\d+");

  private final LineReader lines;
  private final Separator separator;

  Rows(Source source, Separator separator) {
    this.lines = source.lines();
    this.separator = separator;
  }

  /** The next line that is no comment, even if it is blank; null after the last. */
  @Nullable List<String> nextLine() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!Sample.isComment(Separator.strip(line))) {
        return withoutRemark(separator.split(line), 1);
      }
    }
    return null;
  }

  /** The next line that has fields; null after the last. */
  @Nullable List<String> next() {
    List<String> fields = nextLine();
    while (fields != null && fields.isEmpty()) {
      fields = nextLine();
    }
    return fields;
  }

  /** The first line of whole numbers, which may stand below a title. */
  List<String> header(Listing listing, String shape) {
    for (int skipped = 0; skipped <= Sample.MAX_TITLE_LINES; skipped++) {
      List<String> fields = next();
      if (fields == null) {
        break;
      } else if (!isTitle(fields)) {
        return fields;
      }
      listing.skippedHeading(line(), String.join(" ", fields));
    }
    throw error("found no header of the form '" + shape + "'");
  }

  /** Whether a line above the header is words, not numbers. */
  static boolean isTitle(List<String> fields) {
    return !fields.stream().allMatch(Sample::isNumber);
  }

  /** The fields up to one, at {@code first} or later, that starts a remark. */
  static List<String> withoutRemark(List<String> fields, int first) {
    for (int i = first; i < fields.size(); i++) {
      if (fields.get(i).startsWith("#") || fields.get(i).startsWith("%")) {
        return fields.subList(0, i);
      }
    }
    return fields;
  }

  /** The field as a whole number of at least 0, or -1. A huge one gives {@code Long.MAX_VALUE}. */
  static long wholeNumber(String field) {
    long value = field.isEmpty() ? -1 : 0;
    for (int i = 0; i < field.length(); i++) {
      int digit = field.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        double number = FLOATING.matcher(field).matches() ? Double.parseDouble(field) : -1;
        return number == Math.rint(number) ? (long) number : -1;
      }
      value = i < MAX_DIGITS ? 10 * value + digit : Long.MAX_VALUE;
    }
    return value;
  }

  int vertexCount(String field) {
    return count(field, "vertices", EdgeCollector.MAX_VERTICES);
  }

  int edgeCount(String field) {
    return count(field, "edges", EdgeCollector.MAX_LISTINGS);
  }

  int count(String field, String what, int limit) {
    long count = wholeNumber(field);
    if (count < 0) {
      throw error("the header has " + Source.quoted(field) + " for the number of " + what);
    } else if (count > limit) {
      throw error("the header promises " + field + " " + what + ", but the limit is " + limit);
    }
    return (int) count;
  }

  /** The index from 0 of a vertex that the file numbers from 1. */
  int vertex(String field, int vertices) {
    long number = wholeNumber(field);
    if (number < 1 || number > vertices) {
      throw error(
          "vertex "
              + Source.quoted(field)
              + " is not among the header's vertices 1 to "
              + vertices);
    }
    return (int) number - 1;
  }

  /** Lists the edge of a line "u v" or "u v weight". */
  void readEdge(List<String> fields, int vertices, Listing listing) {
    if (fields.size() < 2 || fields.size() > 3) {
      throw error(
          "expected two vertices and perhaps a weight, not "
              + Source.quoted(String.join(" ", fields)));
    }
    double weight = fields.size() == 3 ? listing.weight(fields.get(2), line()) : 1;
    listing.add(vertex(fields.get(0), vertices), vertex(fields.get(1), vertices), weight, line());
  }

  InvalidInputException wrongCount(long promised, long found, String what) {
    String hint = found < promised ? "; is the file cut short?" : "";
    return error("the header says " + promised + " " + what + ", but there are " + found + hint);
  }

  long line() {
    return lines.lineNumber();
  }

  InvalidInputException error(String cause) {
    return lines.errorAt(Math.max(1, line()), cause);
  }

  @Override
  public void close() {
    lines.close();
  }
}
