package org.maxsection.job.points;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.maxsection.rounding.text.Separator;

/**
 * The line that names a table's columns.
 *
 * @param separator what stands between fields, here and in the rows
 * @param names the names in their plain spelling: "Alpha 1" and "α₁" are both "alpha1"
 * @param coordinates those of the names that stand for one
 */
record Header(Separator separator, List<String> names, List<String> coordinates) {
  private static final Pattern COORDINATE = Pattern.compile("(x|w|alpha|t)\\d");
  private static final Pattern DECORATION =
      Pattern.compile("\\(\\D*+\\)|[\\s_.\\-\\[\\](){}$\\\\]");
  private static final List<String> LABELS = List.of("name", "label", "id");
  private static final int MAX_COLUMNS = 1000;
  private static final int MAX_NAME_LENGTH = 100;

  /** Reads the line as a header if it names several coordinates. It may still have a fault. */
  static Optional<Header> of(String line) {
    Header best = null;
    for (Separator separator : Separator.values()) {
      List<String> names = separator.split(line).stream().map(Header::plain).toList();
      Header header =
          new Header(
              separator, names, names.stream().filter(COORDINATE.asMatchPredicate()).toList());
      if (header.coordinates().size() > (best == null ? 1 : best.coordinates().size())) {
        best = header;
      }
    }
    return Optional.ofNullable(best);
  }

  private static String plain(String name) {
    if (name.length() > MAX_NAME_LENGTH) {
      return "";
    }
    String lower = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return DECORATION.matcher(lower).replaceAll("").replace("α", "alpha");
  }

  /** Why these columns do not describe a configuration, if they do not. */
  Optional<String> fault() {
    if (names.size() > MAX_COLUMNS) {
      return Optional.of("has more than " + MAX_COLUMNS + " columns");
    }
    List<String> seen = new ArrayList<>();
    for (String name : coordinates()) {
      if (name.endsWith("0")) {
        return Optional.of("has a column " + name + ", but parts are counted from 1");
      } else if (seen.contains(name)) {
        return Optional.of("has two columns " + name);
      }
      seen.add(name);
    }
    for (String letter : List.of("x", "w", "alpha", "t")) {
      boolean needed = letter.equals("x") || letter.equals("w") || has(letter);
      for (String name : columns(letter)) {
        if (needed && !seen.contains(name)) {
          return Optional.of("has no column " + name);
        }
      }
    }
    return has("alpha") || has("t")
        ? Optional.empty()
        : Optional.of("has neither the columns alpha1... nor t1...");
  }

  /** The names for one letter, such as x1, x2 and x3, whether the table has them or not. */
  List<String> columns(String letter) {
    int parts =
        coordinates().stream()
            .mapToInt(name -> name.charAt(name.length() - 1) - '0')
            .max()
            .orElseThrow();
    return IntStream.rangeClosed(1, parts).mapToObj(part -> letter + part).toList();
  }

  Optional<String> labelColumn() {
    return LABELS.stream().filter(names::contains).findFirst();
  }

  boolean startsWithText() {
    return !COORDINATE.matcher(names.get(0)).matches();
  }

  private boolean has(String letter) {
    return coordinates().stream().anyMatch(name -> name.startsWith(letter));
  }
}
