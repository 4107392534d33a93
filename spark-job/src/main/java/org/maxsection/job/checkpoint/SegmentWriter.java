package org.maxsection.job.checkpoint;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes one checkpoint file: a header, frames of deflated entries in {@link Entry#ORDER}, and an
 * empty frame that marks the end.
 */
final class SegmentWriter {
  /** A merge holds one block of each file in memory, and damage costs one block. */
  private static final int BLOCK_BYTES = 1 << 16;

  private final OutputStream out;
  private final Frames frames;
  private final ByteArrayOutputStream block = new ByteArrayOutputStream();
  private final DataOutputStream entries = new DataOutputStream(block);

  SegmentWriter(OutputStream out, Header header) throws IOException {
    this.out = out;
    this.frames = header.entryFrames();
    header.writeTo(out);
  }

  void write(Entry entry) throws IOException {
    EntryCodec.write(entry, entries);
    if (block.size() >= BLOCK_BYTES) {
      writeBlock();
    }
  }

  void finish() throws IOException {
    if (block.size() > 0) {
      writeBlock();
    }
    frames.write(new byte[0], out);
  }

  private void writeBlock() throws IOException {
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream zip = new DeflaterOutputStream(deflated, deflater, BLOCK_BYTES)) {
      block.writeTo(zip);
    } finally {
      deflater.end();
    }
    frames.write(deflated.toByteArray(), out);
    block.reset();
  }
}
