package org.maxsection.job.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/** Markup. Any other value that is put into it is escaped, so that text stays text. */
record Html(String markup) {
  static final Html NOTHING = new Html("");

  /** Fills a format string, which must be our own. */
  static Html of(String format, Object... values) {
    return new Html(
        String.format(Locale.ROOT, format, Arrays.stream(values).map(Html::safe).toArray()));
  }

  static Html join(Collection<Html> parts) {
    return new Html(parts.stream().map(Html::markup).collect(Collectors.joining("\n")));
  }

  /** A file from the class path, as it is. */
  static Html resource(String name) {
    try (InputStream file = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
      return new Html(new String(file.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object safe(Object value) {
    if (value instanceof Html html) {
      return html.markup;
    }
    return value instanceof Number ? value : StringEscapeUtils.escapeHtml4(value.toString());
  }
}
