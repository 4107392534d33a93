package org.maxsection.rounding.formats;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxsection.rounding.text.LineReader;
import org.maxsection.rounding.text.Separator;

/** The brackets, words and quoted strings of GML. */
final class GmlTokens {
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,7}|#x\\p{XDigit}{1,6}|[a-z]{2,4});");
  private static final Map<String, String> NAMED =
      Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");

  /** What a token is. */
  enum Kind {
    OPEN,
    CLOSE,
    TEXT,
    END
  }

  private final LineReader lines;
  private String line = "";
  private int position;
  private String text = "";

  GmlTokens(LineReader lines) {
    this.lines = lines;
  }

  Kind next() {
    if (!skipSpace()) {
      return Kind.END;
    }
    char first = line.charAt(position++);
    if (first == '[' || first == ']') {
      return first == '[' ? Kind.OPEN : Kind.CLOSE;
    }
    text = first == '"' ? restOfString() : restOfWord();
    return Kind.TEXT;
  }

  /** The last token of kind {@link Kind#TEXT}, without its quotes. */
  String text() {
    return text;
  }

  private boolean skipSpace() {
    while (position == line.length() || isSpace(position) || line.charAt(position) == '#') {
      if (position < line.length() && isSpace(position)) {
        position++;
      } else if (!nextLine()) {
        return false;
      }
    }
    return true;
  }

  private String restOfWord() {
    int start = position - 1;
    while (position < line.length()
        && !isSpace(position)
        && "[]\"".indexOf(line.charAt(position)) < 0) {
      position++;
    }
    return line.substring(start, position);
  }

  private String restOfString() {
    long firstLine = lines.lineNumber();
    StringBuilder string = new StringBuilder();
    int quote = line.indexOf('"', position);
    while (quote < 0) {
      string.append(line, position, line.length()).append('\n');
      if (!nextLine() || string.length() > LineReader.MAX_LINE_LENGTH) {
        throw lines.errorAt(firstLine, "a quoted string starts here and never ends");
      }
      quote = line.indexOf('"');
    }
    string.append(line, position, quote);
    position = quote + 1;
    return ENTITY
        .matcher(Separator.strip(string.toString()))
        .replaceAll(entity -> Matcher.quoteReplacement(decode(entity.group(1), entity.group())));
  }

  private static String decode(String name, String asWritten) {
    if (!name.startsWith("#")) {
      return NAMED.getOrDefault(name, asWritten);
    }
    int code =
        name.startsWith("#x")
            ? Integer.parseInt(name.substring(2), 16)
            : Integer.parseInt(name.substring(1));
    return Character.isValidCodePoint(code) ? Character.toString(code) : asWritten;
  }

  private boolean nextLine() {
    String next = lines.next();
    line = next == null ? "" : next;
    position = 0;
    return next != null;
  }

  private boolean isSpace(int index) {
    return line.charAt(index) <= ' ' || Character.isSpaceChar(line.charAt(index));
  }
}
