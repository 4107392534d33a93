package org.maxsection.job.storage;

import java.io.BufferedOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.ParentNotDirectoryException;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.security.AccessControlException;
import org.maxsection.job.engine.SparkLog;
import org.maxsection.verifier.model.InvalidInputException;

/** A folder on HDFS, S3 or any other file system that Hadoop has a client for. */
record HadoopFolder(FileSystem files, Path path) implements Folder {
  static Folder at(String uri, Map<String, String> properties) throws IOException {
    SparkLog.toTemporaryFileUnlessSet();
    Configuration configuration = new Configuration();
    String site = System.getenv("HADOOP_CONF_DIR");
    if (site != null) {
      configuration.addResource(new Path(site, "core-site.xml"));
      configuration.addResource(new Path(site, "hdfs-site.xml"));
    }
    properties.forEach(configuration::set);
    // The last checkpoint is written while the JVM shuts down, so Hadoop must not close first.
    configuration.setBoolean("fs.automatic.close", false);
    try {
      Path path = new Path(uri);
      return new HadoopFolder(FileSystem.newInstance(path.toUri(), configuration), path);
    } catch (UnsupportedFileSystemException | IllegalArgumentException e) {
      throw new InvalidInputException(uri + ": " + e.getMessage());
    } catch (RuntimeException e) {
      if (e.getCause() instanceof ClassNotFoundException missing) {
        throw new InvalidInputException(
            uri + ": its Hadoop connector is not on the class path: " + missing.getMessage());
      }
      throw e;
    }
  }

  @Override
  public Folder child(String name) {
    return new HadoopFolder(files, new Path(path, name));
  }

  @Override
  public List<String> list() throws IOException {
    try {
      return Arrays.stream(files.listStatus(path))
          .map(file -> file.getPath().getName())
          .sorted()
          .toList();
    } catch (FileNotFoundException | ParentNotDirectoryException e) {
      return List.of();
    } catch (AccessControlException e) {
      // HDFS answers a path through a file as if it lacked permission.
      throw new InvalidInputException("cannot enter " + path + ": " + e.getMessage());
    }
  }

  @Override
  public boolean hasFile(String name) throws IOException {
    try {
      return files.getFileStatus(new Path(path, name)).isFile();
    } catch (FileNotFoundException | ParentNotDirectoryException | AccessControlException e) {
      return false;
    }
  }

  @Override
  public InputStream open(String name) throws IOException {
    return files.open(new Path(path, name));
  }

  @Override
  public void write(String name, Content content) throws IOException {
    Path partial = new Path(path, name + PARTIAL);
    try (FSDataOutputStream file = files.create(partial, /* overwrite= */ true)) {
      OutputStream out = new BufferedOutputStream(file, 1 << 16);
      content.writeTo(out);
      out.flush();
      if (file.hasCapability(StreamCapabilities.HSYNC)) {
        file.hsync();
      }
    }
    delete(name);
    if (!files.rename(partial, new Path(path, name))) {
      throw new IOException("cannot rename " + partial);
    }
  }

  @Override
  public void delete(String name) throws IOException {
    files.delete(new Path(path, name), /* recursive= */ false);
  }

  @Override
  public Optional<Ownership> acquire() throws IOException {
    try {
      files.mkdirs(path);
      return Lease.acquire(files, path, Lease.TERM);
    } catch (AccessControlException e) {
      throw new AccessDeniedException(location());
    } catch (ParentNotDirectoryException | FileAlreadyExistsException e) {
      throw new FileSystemException(location(), null, "a file is in the way");
    }
  }

  @Override
  public boolean isOwned() throws IOException {
    return Lease.isFresh(files, path);
  }

  @Override
  public Optional<java.nio.file.Path> localPath() {
    return Optional.empty();
  }

  @Override
  public String location() {
    return path.toString();
  }
}
