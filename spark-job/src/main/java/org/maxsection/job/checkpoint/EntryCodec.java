package org.maxsection.job.checkpoint;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import org.maxsection.job.checkpoint.Entry.Cause;
import org.maxsection.job.checkpoint.Entry.Settled;
import org.maxsection.job.checkpoint.Entry.Undecided;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.certificate.Piece;

/** The bytes of an entry, in format 1. */
final class EntryCodec {
  private static final int SETTLED = 'S';
  private static final int SETTLED_TO_THE_END = 'E';
  private static final int TOO_DEEP = 'D';
  private static final int FAILED = 'F';

  private EntryCodec() {}

  static void write(Entry entry, DataOutput out) throws IOException {
    writePath(entry.path(), out);
    if (entry instanceof Settled settled) {
      out.writeByte(settled.next().isPresent() ? SETTLED : SETTLED_TO_THE_END);
      out.writeInt(settled.piece().nodes().length);
      out.write(settled.piece().nodes());
      if (settled.next().isPresent()) {
        writePath(settled.next().get(), out);
      }
    } else if (entry instanceof Undecided undecided) {
      out.writeByte(undecided.cause() == Cause.TOO_DEEP ? TOO_DEEP : FAILED);
      out.writeUTF(undecided.detail());
    }
  }

  /** Throws IOException or IllegalArgumentException if the bytes are no entry. */
  static Entry read(DataInput in) throws IOException {
    CellPath path = readPath(in);
    int kind = in.readUnsignedByte();
    return switch (kind) {
      case SETTLED -> new Settled(readPiece(path, in), Optional.of(readPath(in)));
      case SETTLED_TO_THE_END -> new Settled(readPiece(path, in), Optional.empty());
      case TOO_DEEP -> new Undecided(path, Cause.TOO_DEEP, in.readUTF());
      case FAILED -> new Undecided(path, Cause.FAILED, in.readUTF());
      default -> throw new IOException("an entry of the unknown kind " + kind);
    };
  }

  private static void writePath(CellPath path, DataOutput out) throws IOException {
    out.writeShort(path.depth());
    out.write(path.steps());
  }

  private static CellPath readPath(DataInput in) throws IOException {
    return CellPath.of(readBytes(in.readUnsignedShort(), in));
  }

  private static Piece readPiece(CellPath first, DataInput in) throws IOException {
    int length = in.readInt();
    if (length < 1 || length > Frames.MAX_PAYLOAD) {
      throw new IOException("a piece of " + length + " nodes");
    }
    byte[] nodes = readBytes(length, in);
    for (byte node : nodes) {
      if (node < Piece.LEAF || node >= CellPath.MAX_DIMENSIONS) {
        throw new IOException("a node of the unknown kind " + node);
      }
    }
    return new Piece(first, nodes);
  }

  private static byte[] readBytes(int length, DataInput in) throws IOException {
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return bytes;
  }
}
