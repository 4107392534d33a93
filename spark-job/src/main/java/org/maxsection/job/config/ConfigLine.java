package org.maxsection.job.config;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxsection.rounding.text.Separator;

/**
 * One line of a configuration file, taken apart.
 *
 * @param isAssignment whether an equals sign stands between key and value
 */
record ConfigLine(String key, String value, boolean isAssignment) {
  private static final String SPACE = "[\\h\u200b]";
  private static final String OPENING = "\"'\u201c\u201e\u2018";
  private static final String CLOSING = "\"'\u201d\u201c\u2019";

  /** Comments, fences, section headings, and the empty rows and separator hint of a spreadsheet. */
  private static final Pattern NO_SETTING =
      Pattern.compile(
          "\"?(#|!|%|//|;|```).*|\\[[^\\]]*+][;,\\h]*+|[-=;,\"\\h]*+|sep=.?", Pattern.DOTALL);

  private static final Pattern KEY_IN_QUOTES = Pattern.compile("[\"']([^\"']*+)[\"']");
  private static final Pattern KEY = Pattern.compile("(?i:max depth)|[^=:;,\\h\u200b]*+");
  private static final Pattern BETWEEN = Pattern.compile(SPACE + "*+([=:;,]?)" + SPACE + "*+");
  private static final Pattern TRAILING_COMMENT = Pattern.compile(SPACE + "#.*", Pattern.DOTALL);

  /** Returns nothing for a line that holds no setting. */
  static Optional<ConfigLine> parse(String text) {
    String line = Separator.strip(text);
    if (NO_SETTING.matcher(line).matches()) {
      return Optional.empty();
    }
    Matcher quoted = KEY_IN_QUOTES.matcher(line);
    if (!quoted.lookingAt()) {
      Matcher key = KEY.matcher(line);
      int end = key.lookingAt() ? key.end() : 0;
      return Optional.of(of(line.substring(0, end), line.substring(end)));
    }
    String rest = line.substring(quoted.end());
    // A spreadsheet puts a whole line in quotes when it holds a comma.
    return withoutEmptyCells(rest).isEmpty()
        ? parse(quoted.group(1))
        : Optional.of(of(Separator.strip(quoted.group(1)), rest));
  }

  private static ConfigLine of(String key, String rest) {
    Matcher between = BETWEEN.matcher(rest);
    boolean isAssignment = between.lookingAt() && between.group(1).equals("=");
    return new ConfigLine(key, value(rest.substring(between.end())), isAssignment);
  }

  private static String value(String text) {
    int style = text.isEmpty() ? -1 : OPENING.indexOf(text.charAt(0));
    int closing = style < 0 ? -1 : text.indexOf(CLOSING.charAt(style), 1);
    if (closing > 0 && bare(text.substring(closing + 1)).isEmpty()) {
      return Separator.strip(text.substring(1, closing));
    }
    return bare(" " + text);
  }

  private static String bare(String text) {
    return Separator.strip(withoutEmptyCells(TRAILING_COMMENT.matcher(text).replaceFirst("")));
  }

  private static String withoutEmptyCells(String text) {
    int end = text.length();
    while (end > 0 && ";, \t".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(0, end);
  }
}
