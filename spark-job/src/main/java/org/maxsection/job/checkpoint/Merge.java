package org.maxsection.job.checkpoint;

import java.io.Closeable;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.maxsection.job.storage.Folder;

/** The entries of several files as one stream in {@link Entry#ORDER}, without repeats. */
final class Merge implements Closeable {
  private final Map<SegmentName, SegmentReader> readers = new LinkedHashMap<>();
  private final PriorityQueue<Head> heads =
      new PriorityQueue<>(Comparator.comparing(Head::entry, Entry.ORDER));

  private record Head(Entry entry, SegmentReader reader) {}

  private Merge() {}

  static Merge open(Folder folder, List<SegmentName> names, Header run) throws IOException {
    Merge merge = new Merge();
    try {
      for (SegmentName name : names) {
        SegmentReader reader =
            new SegmentReader(folder.open(name.file()), folder.location(name.file()), run);
        merge.readers.put(name, reader);
        merge.offerNext(reader);
      }
      return merge;
    } catch (IOException | RuntimeException e) {
      merge.close();
      throw e;
    }
  }

  Optional<Entry> next() throws IOException {
    if (heads.isEmpty()) {
      return Optional.empty();
    }
    Entry first = heads.element().entry();
    while (!heads.isEmpty() && Entry.ORDER.compare(heads.element().entry(), first) == 0) {
      offerNext(heads.remove().reader());
    }
    return Optional.of(first);
  }

  /** Returns the files in which damage has been met. */
  List<SegmentName> damaged() {
    return readers.entrySet().stream()
        .filter(file -> file.getValue().isDamaged())
        .map(Map.Entry::getKey)
        .toList();
  }

  @Override
  public void close() throws IOException {
    for (SegmentReader reader : readers.values()) {
      reader.close();
    }
  }

  private void offerNext(SegmentReader reader) throws IOException {
    reader.next().ifPresent(entry -> heads.add(new Head(entry, reader)));
  }
}
