package org.maxsection.rounding.formats;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.maxsection.rounding.text.Separator;

/**
 * Where the data of an edge list starts, and what its columns mean.
 *
 * @param titles how many of the sample's rows are titles, or a header of unknown words
 * @param names the header that follows those, or none
 * @param tail the column of one end
 * @param head the column of the other
 * @param weight the column of the weight, or -1
 */
record Columns(int titles, List<String> names, int tail, int head, int weight) {
  private static final String NOUN = "(node|vertex)?(id|name|label)?";
  private static final Pattern TAIL =
      Pattern.compile("(source|src|from|tail|start|origin)" + NOUN + "|(node|vertex|id|v)[1a]|u");
  private static final Pattern HEAD =
      Pattern.compile(
          "(target|tgt|dst|dest|destination|to|head|end)" + NOUN + "|(node|vertex|id|v)[2b]|v");
  private static final Pattern WEIGHT = Pattern.compile("(edge)?weights?.*|w|wt");
  private static final Pattern LIKE_WEIGHT = Pattern.compile("value|cost|capacity|count|strength");
  private static final Pattern NO_WEIGHT =
      Pattern.compile(".*(id|key|time|timestamp|date|year|type|label|name)");
  private static final Pattern FAILED_NUMBER =
      Pattern.compile("(?i)[-+]?(nan|inf.*|n/?a|null|\\d.*)");

  static Columns of(Sample sample) {
    List<List<String>> rows =
        sample.rows().stream()
            .map(row -> splitPossibleTitle(row.text(), sample.separator()))
            .toList();
    for (int row = 0; row < Math.min(rows.size(), Sample.MAX_TITLE_LINES + 1); row++) {
      Optional<Columns> named = named(rows, row);
      if (named.isPresent()) {
        return named.get();
      }
    }
    int titles = 0;
    while (titles < Math.min(rows.size() - 1, Sample.MAX_TITLE_LINES) && isTitle(rows, titles)) {
      titles++;
    }
    // Between spaces, a third word is more likely the rest of a label than a remark.
    boolean remarks =
        sample.separator() != Separator.WHITE_SPACE
            && rows.stream().skip(titles).anyMatch(row -> row.size() > 2)
            && rows.stream().skip(titles).noneMatch(Columns::meansWeight);
    return new Columns(titles, List.of(), 0, 1, remarks ? -1 : 2);
  }

  private static List<String> splitPossibleTitle(String line, Separator separator) {
    List<String> fields = split(line, separator);
    return separator == Separator.TAB && !hasNumericEnds(fields) ? separator.split(line) : fields;
  }

  /** A line's fields. In a file of tabs, a line that has none may use spaces. */
  static List<String> split(String line, Separator separator) {
    boolean spaces = separator == Separator.TAB && line.indexOf('\t') < 0;
    List<String> fields = (spaces ? Separator.WHITE_SPACE : separator).split(line);
    return spaces || separator == Separator.WHITE_SPACE ? Rows.withoutRemark(fields, 2) : fields;
  }

  private static Optional<Columns> named(List<List<String>> rows, int row) {
    List<String> names = rows.get(row);
    int tail = find(names, TAIL);
    int head = find(names, HEAD);
    if (tail < 0 || head < 0) {
      return Optional.empty();
    }
    // Vertices may be called u and v, or v1 and v2. Then the words come again.
    for (List<String> other : rows) {
      if (!other.equals(names)
          && (other.contains(names.get(tail)) || other.contains(names.get(head)))) {
        return Optional.empty();
      }
    }
    int weight = find(names, WEIGHT) >= 0 ? find(names, WEIGHT) : find(names, LIKE_WEIGHT);
    if (weight < 0 && names.size() == 3 && tail + head == 1) {
      if (Sample.isNumber(names.get(2))) {
        return Optional.empty();
      }
      boolean numeric = row + 1 < rows.size() && hasWeight(rows.get(row + 1));
      weight = numeric && find(names, NO_WEIGHT, 2) < 0 ? 2 : -1;
    }
    return Optional.of(new Columns(row, names, tail, head, weight));
  }

  /** Whether a row does not look like the edges below it. */
  private static boolean isTitle(List<List<String>> rows, int row) {
    List<String> fields = rows.get(row);
    if (fields.size() < 2) {
      return true;
    } else if (hasNumericEnds(fields) || hasWeight(fields)) {
      return false;
    }
    boolean wordsAfterEnds = fields.size() > 2 && !meansWeight(fields);
    return (wordsAfterEnds && holdsBelow(rows, row, other -> other.size() == 2 || hasWeight(other)))
        || (!Sample.isNumber(fields.get(0)) && holdsBelow(rows, row, Columns::hasNumericEnds));
  }

  /** Whether the rows below pass the test, once any further titles are left out. */
  private static boolean holdsBelow(
      List<List<String>> rows, int row, Predicate<List<String>> test) {
    List<List<String>> below = rows.subList(row + 1, rows.size());
    List<List<String>> data = below.stream().dropWhile(test.negate()).toList();
    return data.size() >= Math.max(1, below.size() - Sample.MAX_TITLE_LINES)
        && 2 * data.size() >= below.size()
        && data.stream().allMatch(other -> other.size() < 2 || test.test(other));
  }

  private static boolean hasNumericEnds(List<String> fields) {
    return fields.size() >= 2 && Sample.isNumber(fields.get(0)) && Sample.isNumber(fields.get(1));
  }

  private static boolean hasWeight(List<String> fields) {
    return fields.size() >= 3 && Sample.isNumber(fields.get(2));
  }

  /** Whether the third field is a weight, a failed one, or NetworkX's dictionary. */
  private static boolean meansWeight(List<String> fields) {
    return hasWeight(fields)
        || (fields.size() >= 3
            && (fields.get(2).startsWith("{") || FAILED_NUMBER.matcher(fields.get(2)).matches()));
  }

  /** Where the weights come from, in words. */
  String describeWeight() {
    if (weight < 0) {
      return "1";
    }
    return names.isEmpty() ? "the third column" : Source.quoted(names.get(weight));
  }

  private static int find(List<String> names, Pattern meaning) {
    return find(names, meaning, 0);
  }

  private static int find(List<String> names, Pattern meaning, int first) {
    for (int i = first; i < names.size(); i++) {
      String word = names.get(i).toLowerCase(Locale.ROOT).replaceAll("[\\h_.:*-]", "");
      if (meaning.matcher(word).matches()) {
        return i;
      }
    }
    return -1;
  }
}
