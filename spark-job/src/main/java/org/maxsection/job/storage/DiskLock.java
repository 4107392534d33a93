package org.maxsection.job.storage;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Ownership of a local folder by a file lock, which the system drops when its holder dies. */
final class DiskLock implements Ownership {
  private static final String FILE = "lock";
  private static final int ATTEMPTS = 10;

  /** POSIX drops a lock when its process closes any channel to the file, so we open only one. */
  private static final Set<Path> HELD = new HashSet<>();

  private final Path file;
  private final FileChannel channel;

  private DiskLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  static synchronized Optional<Ownership> acquire(Path folder) throws IOException {
    Path file = folder.toRealPath().resolve(FILE);
    if (HELD.contains(file)) {
      return Optional.empty();
    }
    FileChannel channel = FileChannel.open(file, CREATE, WRITE);
    try {
      // Someone who only asks whether the lock is held takes it for a moment.
      for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        if (channel.tryLock() != null) {
          HELD.add(file);
          return Optional.of(new DiskLock(file, channel));
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(30));
      }
      return Optional.empty();
    } finally {
      if (!HELD.contains(file)) {
        channel.close();
      }
    }
  }

  static synchronized boolean isHeld(Path folder) throws IOException {
    if (!Files.exists(folder.resolve(FILE))) {
      return false;
    }
    Path file = folder.toRealPath().resolve(FILE);
    if (HELD.contains(file)) {
      return true;
    }
    try (FileChannel channel = FileChannel.open(file, READ)) {
      return channel.tryLock(0, Long.MAX_VALUE, /* shared= */ true) == null;
    }
  }

  @Override
  public void confirm() throws IOException {
    if (!Files.exists(file)) {
      throw new IOException(file + " was deleted, so another driver may have taken over");
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (DiskLock.class) {
      HELD.remove(file);
      channel.close();
    }
  }
}
