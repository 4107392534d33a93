package org.maxsection.rounding.formats;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.maxsection.rounding.GraphFormat;
import org.maxsection.rounding.formats.GmlTokens.Kind;
import org.maxsection.rounding.text.LineReader;

/**
 * GML. A vertex is named by its label if all nodes have different ones, and else by its id. An edge
 * weighs its {@code weight}, or else its {@code value}.
 */
final class GmlReader {
  private static final Set<String> USED_KEYS =
      Set.of("id", "label", "source", "target", "weight", "value");

  private final LineReader lines;
  private final GmlTokens tokens;
  private final Listing listing;
  private final DeclaredNodes nodes;
  private final Map<Integer, String> labels = new HashMap<>();

  private GmlReader(Source source, LineReader lines) {
    this.lines = lines;
    tokens = new GmlTokens(lines);
    listing = new Listing(source);
    nodes = new DeclaredNodes(source, listing);
  }

  static ParsedGraph read(Source source) {
    try (LineReader lines = source.lines()) {
      return new GmlReader(source, lines).readFile();
    }
  }

  private ParsedGraph readFile() {
    int graphs = 0;
    String key = "";
    for (Kind kind = tokens.next(); kind != Kind.END; kind = tokens.next()) {
      if (kind == Kind.CLOSE) {
        throw lines.error("this ] closes nothing");
      } else if (kind == Kind.OPEN && !key.equalsIgnoreCase("graph")) {
        skipList();
      } else if (kind == Kind.OPEN && ++graphs > 1) {
        throw lines.error("a second graph starts here; give one graph a file");
      } else if (kind == Kind.OPEN) {
        readList(this::readItem);
      }
      key = kind == Kind.TEXT ? tokens.text() : "";
    }
    if (graphs == 0) {
      throw lines.errorAt(1, "found no 'graph [ ... ]'");
    }
    List<String> ids = nodes.ids();
    boolean named =
        new HashSet<>(labels.values()).size() == ids.size() && !labels.containsValue("");
    return listing.finish(
        GraphFormat.GML,
        named ? IntStream.range(0, ids.size()).mapToObj(labels::get).toList() : ids);
  }

  private void readItem(String key) {
    long line = lines.lineNumber();
    Map<String, String> values = readList(inner -> skipList());
    if (key.equals("node")) {
      int vertex = nodes.declare(required(values, "id", line), line);
      if (values.containsKey("label")) {
        labels.put(vertex, values.get("label"));
      }
    } else if (key.equals("edge")) {
      int tail = nodes.mention(required(values, "source", line), line);
      int head = nodes.mention(required(values, "target", line), line);
      String weight = values.getOrDefault("weight", values.getOrDefault("value", "1"));
      listing.add(tail, head, listing.weight(weight, line), line);
    }
  }

  /** Reads pairs up to the closing bracket. Each inner list goes to {@code inner} with its key. */
  private Map<String, String> readList(Consumer<String> inner) {
    Map<String, String> values = new HashMap<>();
    for (Kind kind = nextInList(); kind != Kind.CLOSE; kind = nextInList()) {
      String key = tokens.text().toLowerCase(Locale.ROOT);
      Kind value = nextInList();
      if (kind != Kind.TEXT || value == Kind.CLOSE) {
        throw lines.error("expected a key and its value");
      } else if (value == Kind.OPEN) {
        inner.accept(key);
      } else if (USED_KEYS.contains(key)) {
        values.put(key, tokens.text());
      }
    }
    return values;
  }

  /** Counts brackets, since recursion would let a file overflow the stack. */
  private void skipList() {
    for (long depth = 1; depth > 0; ) {
      Kind kind = nextInList();
      depth += kind == Kind.OPEN ? 1 : kind == Kind.CLOSE ? -1 : 0;
    }
  }

  private Kind nextInList() {
    Kind kind = tokens.next();
    if (kind == Kind.END) {
      throw lines.error("a [ is never closed; is the file cut short?");
    }
    return kind;
  }

  private String required(Map<String, String> values, String key, long line) {
    String value = values.get(key);
    if (value == null) {
      throw lines.errorAt(line, "this list has no " + key);
    }
    return value;
  }
}
