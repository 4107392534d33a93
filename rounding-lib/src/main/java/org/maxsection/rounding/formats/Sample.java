package org.maxsection.rounding.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.maxsection.rounding.text.LineReader;
import org.maxsection.rounding.text.NumberText;
import org.maxsection.rounding.text.Separator;

/**
 * The first lines of a file, from which its format and layout are judged.
 *
 * @param comments the comment lines before the first row
 * @param rows the first lines that are neither blank nor comments
 * @param separator what stands between the fields of most rows
 */
record Sample(List<String> comments, List<Row> rows, Separator separator) {
  /** So many lines of title may stand above the data. */
  static final int MAX_TITLE_LINES = 10;

  private static final int MAX_ROWS = 1000;
  private static final int MAX_CHARACTERS = 1 << 20;
  private static final Pattern SPREADSHEET_HINT = Pattern.compile("(?i)\"?sep=.?\"?");

  /** A line with its number, and without the space around it. */
  record Row(long line, String text) {}

  static Sample of(Source source) {
    List<String> comments = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    int characters = 0;
    try (LineReader reader = source.lines()) {
      for (String line = reader.next(); line != null; line = reader.next()) {
        String text = Separator.strip(line);
        if (isComment(text) && rows.isEmpty() && comments.size() < MAX_ROWS) {
          comments.add(text.substring(0, Math.min(text.length(), 200)));
        } else if (!isComment(text) && !isBlank(text)) {
          rows.add(new Row(reader.lineNumber(), text));
          lines.add(line);
          characters += text.length();
        }
        if (rows.size() == MAX_ROWS || characters > MAX_CHARACTERS) {
          break;
        }
      }
      if (rows.isEmpty()) {
        throw source.error(Math.max(1, reader.lineNumber()), "the file is empty, or all comments");
      }
    }
    return new Sample(comments, rows, separatorOf(lines));
  }

  /** Of a line without the space around it. */
  static boolean isComment(String text) {
    return text.startsWith("#")
        || text.startsWith("%")
        || text.startsWith("//")
        || text.startsWith("```")
        || (text.length() <= 7 && SPREADSHEET_HINT.matcher(text).matches());
  }

  /** Whether a line holds nothing, or only what a spreadsheet writes for an empty row. */
  static boolean isBlank(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (",;|\"\t ".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  static boolean isNumber(String field) {
    return !field.endsWith(",") && NumberText.plain(field).isPresent();
  }

  /** The separator for formats of numbers alone, in which a tab is white space like any other. */
  Separator separatorOfNumbers() {
    return separator == Separator.TAB ? Separator.WHITE_SPACE : separator;
  }

  private static Separator separatorOf(List<String> lines) {
    int[] votes = new int[Separator.values().length];
    List<Separator> all = List.of(Separator.values());
    for (String line : lines) {
      // A title of one word says nothing.
      if (Separator.of(line).split(line).size() > 1) {
        votes[all.indexOf(voteOf(line))]++;
      }
    }
    int winner = all.indexOf(Separator.WHITE_SPACE);
    for (int i = 0; i < votes.length; i++) {
      winner = votes[i] >= Math.max(1, votes[winner]) ? i : winner;
    }
    return all.get(winner);
  }

  private static Separator voteOf(String line) {
    Separator first = Separator.of(line);
    List<String> words = Separator.WHITE_SPACE.split(line);
    if (first == Separator.TAB) {
      boolean aligned =
          words.stream().allMatch(Sample::isNumber) && !words.equals(first.split(line));
      return aligned ? Separator.WHITE_SPACE : first;
    }
    // In "a b 0,5" the comma is a decimal mark, and in "a b {'x': 1, 'y': 2}" it is NetworkX's.
    boolean commaInWeight =
        words.size() >= 3
            && !(words.get(0) + words.get(1)).matches(".*[,;|].*")
            && (isNumber(words.get(2)) || words.get(2).matches("[{#].*"));
    return commaInWeight ? Separator.WHITE_SPACE : first;
  }
}
