package org.maxsection.rounding.formats;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.maxsection.rounding.InvalidInputException;

/**
 * Tells apart Gset, METIS and edge lists, which are all rows of numbers without a keyword.
 *
 * <p>A header whose counts fit the whole file is no accident, and decides. If none fits, the shape
 * of the rows shows whether this is an edge list or a damaged file of the other two, which must not
 * pass for an edge list.
 */
final class UnmarkedFormats {
  private final Source source;
  private final Sample sample;
  private final long headerLine;
  private final List<String> header;
  private final List<List<String>> body;

  /** What a reader made of the file: a graph or a fault. */
  private record Attempt(@Nullable ParsedGraph graph, @Nullable InvalidInputException fault) {
    static Attempt of(Supplier<ParsedGraph> reader) {
      try {
        return new Attempt(reader.get(), null);
      } catch (InvalidInputException fault) {
        return new Attempt(null, fault);
      }
    }

    InvalidInputException faultIn(String format) {
      String cause = fault == null ? "" : fault.getMessage();
      return new InvalidInputException(cause + " (read as " + format + "; --format sets another)");
    }
  }

  private UnmarkedFormats(Source source, Sample sample, List<List<String>> rows, int titles) {
    this.source = source;
    this.sample = sample;
    headerLine = sample.rows().get(titles).line();
    header = rows.get(titles);
    body = rows.subList(titles + 1, rows.size());
  }

  static ParsedGraph read(Source source, Sample sample) {
    List<List<String>> rows =
        sample.rows().stream()
            .map(row -> Rows.withoutRemark(sample.separatorOfNumbers().split(row.text()), 1))
            .toList();
    int titles = (int) rows.stream().takeWhile(Rows::isTitle).count();
    boolean mayHaveHeader =
        titles < Math.min(rows.size(), Sample.MAX_TITLE_LINES + 1)
            && MetisReader.isHeader(rows.get(titles))
            && Columns.of(sample).names().isEmpty();
    return mayHaveHeader
        ? new UnmarkedFormats(source, sample, rows, titles).choose()
        : EdgeListReader.read(source, sample);
  }

  private ParsedGraph choose() {
    Attempt gset = Attempt.of(() -> GsetReader.read(source, sample));
    Attempt metis = Attempt.of(() -> MetisReader.read(source, sample));
    ParsedGraph asGset = gset.graph();
    ParsedGraph asMetis = metis.graph();
    // Real METIS files have no loops, while rows "u v 1" read as neighbours nearly always give one.
    // Nor is a reading that needs warnings of its own a rival.
    if (asGset != null
        && asMetis != null
        && asMetis.merged().loops() == 0
        && asGset.warnings().containsAll(asMetis.warnings())
        && !body.isEmpty()) {
      throw source.error(
          headerLine, "the file is a Gset graph and another METIS graph; choose with --format");
    }
    ParsedGraph counted = asGset != null ? asGset : asMetis;
    if (counted == null) {
      return withoutFittingHeader(gset, metis);
    }
    return rowsOfWidth(header.size()) < body.size()
        ? counted
        : counted.withWarning(
            doubt(
                "is taken as a "
                    + counted.format()
                    + " header; if it is an edge, give --format edge-list"));
  }

  private ParsedGraph withoutFittingHeader(Attempt gset, Attempt metis) {
    long vertices = Rows.wholeNumber(header.get(0));
    long edges = Rows.wholeNumber(header.get(1));
    boolean numbered =
        isMost(
            body.stream()
                .filter(row -> !row.isEmpty() && Rows.wholeNumber(row.get(0)) >= 0)
                .count());
    if (vertices < 2 || !numbered) {
      return EdgeListReader.read(source, sample);
    } else if (header.size() == 2 && isMost(rowsOfWidth(3)) && rowsOfWidth(3) > 0) {
      throw gset.faultIn("Gset");
    }
    boolean even = rowsOfWidth(header.size()) == body.size();
    boolean namedMetis = source.name().matches("(?i).*\\.(m?graph|metis)(\\.gz)?");
    long largest = largestEnd();
    boolean countsFit = body.size() == vertices || body.size() == edges;
    boolean plausible = largest <= vertices || countsFit;
    if (plausible && namedMetis) {
      throw metis.faultIn("METIS");
    } else if (header.size() == 2
        && isMost(rowsOfWidth(2))
        && largest <= vertices
        && (edges > vertices || vertices / 100 > largest)) {
      throw gset.faultIn("Gset");
    } else if (!even && (body.size() == vertices || !isMost(rowsOfWidth(2) + rowsOfWidth(3)))) {
      throw metis.faultIn("METIS");
    }
    ParsedGraph list = EdgeListReader.read(source, sample);
    return plausible
        ? list.withWarning(doubt("is taken as an edge, since as a header it does not fit the file"))
        : list;
  }

  private long largestEnd() {
    return body.stream()
        .flatMap(row -> row.stream().limit(2))
        .mapToLong(Rows::wholeNumber)
        .max()
        .orElse(0);
  }

  private long rowsOfWidth(int width) {
    return body.stream().filter(row -> row.size() == width).count();
  }

  /** Whether so many rows are all but a few, such as the last of a file that is cut short. */
  private boolean isMost(long rows) {
    return body.size() - rows <= Math.max(1, body.size() / 20);
  }

  private String doubt(String remark) {
    return source.name()
        + " line "
        + headerLine
        + ": "
        + Source.quoted(String.join(" ", header))
        + " "
        + remark;
  }
}
