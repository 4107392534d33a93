package org.maxsection.job.checkpoint;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxsection.job.storage.Folder;

/**
 * The name of a checkpoint file.
 *
 * @param sequence counts the run's files; the first holds a header alone and is never merged
 * @param level how many times its entries have been merged
 */
record SegmentName(long sequence, int level) {
  static final SegmentName FIRST = new SegmentName(0, 0);
  private static final Pattern NAME = Pattern.compile("(\\d{12})-(\\d)\\.ckpt");

  /** Returns the folder's checkpoint files, oldest first. */
  static List<SegmentName> list(Folder folder) throws IOException {
    return folder.list().stream()
        .map(NAME::matcher)
        .filter(Matcher::matches)
        .map(
            name -> new SegmentName(Long.parseLong(name.group(1)), Integer.parseInt(name.group(2))))
        .sorted(Comparator.comparingLong(SegmentName::sequence))
        .toList();
  }

  String file() {
    return String.format(Locale.ROOT, "%012d-%d.ckpt", sequence, level);
  }
}
