package org.ontoevolve.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.rdf.FileFaults;
import org.ontoevolve.internal.rdf.StableHashes;

/**
 * New content for a file, staged beside it. The file changes only at {@link #commit()}, in one
 * step; closing without a commit leaves it as it was.
 */
final class AtomicFile implements AutoCloseable {
  private static final int MAX_LINKS = 40;

  /** Produces the bytes of a file. It may close the stream. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path name;
  private final Path target;
  private final Path staged;
  private final Thread cleanUp = new Thread(this::discard);

  private AtomicFile(Path name, Path target, Path staged) {
    this.name = name;
    this.target = target;
    this.staged = staged;
    Runtime.getRuntime().addShutdownHook(cleanUp);
  }

  /** Stages the content. A symbolic link is followed, and an existing file's permissions kept. */
  static AtomicFile stage(Path path, Content content) {
    checkTarget(path);
    try {
      Path target = isDevice(path) ? path : followLinks(path);
      Path staged =
          isDevice(path) ? Files.createTempFile("ontoevolve", ".tmp") : createSibling(target);
      AtomicFile file = new AtomicFile(path, target, staged);
      try {
        file.fill(content);
      } catch (IOException | RuntimeException | Error e) {
        file.close();
        throw e;
      }
      return file;
    } catch (IOException e) {
      throw cannotWrite(path, FileFaults.describe(e));
    }
  }

  /** Fails now if the path plainly cannot be written later. */
  static void checkTarget(Path path) {
    if (Files.isDirectory(path)) {
      throw cannotWrite(path, "it is a directory");
    }
    if (Files.exists(path) && !Files.isWritable(path)) {
      throw cannotWrite(path, "it is read-only");
    }
    if (isDevice(path)) {
      return;
    }
    Path directory = Objects.requireNonNull(followLinks(path).getParent());
    if (!Files.isDirectory(directory)) {
      throw cannotWrite(path, "there is no directory " + directory);
    }
    if (!Files.isWritable(directory)) {
      throw cannotWrite(path, "the directory " + directory + " is read-only");
    }
  }

  /** Puts the staged content in the file's place. */
  void commit() {
    try {
      if (isDevice(target)) {
        try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
          Files.copy(staged, out);
        }
      } else {
        Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw cannotWrite(name, FileFaults.describe(e));
    }
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(cleanUp);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running or has run, and does no harm.
    }
  }

  private void fill(Content content) throws IOException {
    try (OutputStream out = Files.newOutputStream(staged);
        FileChannel channel = FileChannel.open(staged, StandardOpenOption.WRITE)) {
      var view = Files.getFileAttributeView(staged, PosixFileAttributeView.class);
      if (view != null && Files.isRegularFile(target)) {
        view.setPermissions(Files.getPosixFilePermissions(target));
      }
      content.writeTo(out);
      channel.force(false);
    }
  }

  private void discard() {
    if (!staged.toFile().delete() && Files.exists(staged)) {
      System.getLogger(AtomicFile.class.getName())
          .log(System.Logger.Level.WARNING, "Cannot remove " + staged);
    }
  }

  /** Not {@code createTempFile}, whose owner-only permissions would pass to a new target. */
  private static Path createSibling(Path target) throws IOException {
    String unique = StableHashes.hex(ThreadLocalRandom.current().nextLong());
    return Files.createFile(target.resolveSibling(".ontoevolve-" + unique + ".tmp"));
  }

  /** A pipe or a device such as /dev/stdout is written to; it must not be replaced. */
  static boolean isDevice(Path path) {
    // These names lead to a regular file when the shell redirects the stream.
    boolean stream = Stream.of("/dev/stdout", "/dev/stderr", "/dev/fd").anyMatch(path::startsWith);
    return Files.exists(path) && (stream || !Files.isRegularFile(path));
  }

  /** Whether two paths lead to one file, which need not exist yet. */
  static boolean isSame(Path left, Path right) {
    try {
      if (Files.exists(left) || Files.exists(right)) {
        return Files.isSameFile(left, right);
      }
      return followLinks(left)
          .toFile()
          .getCanonicalFile()
          .equals(followLinks(right).toFile().getCanonicalFile());
    } catch (IOException notBothThere) {
      return false;
    }
  }

  private static Path followLinks(Path path) {
    Path target = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw cannotWrite(path, "its symbolic links form a loop");
      }
      try {
        target = target.resolveSibling(Files.readSymbolicLink(target));
      } catch (IOException e) {
        throw cannotWrite(path, FileFaults.describe(e));
      }
    }
    return target;
  }

  private static InputException cannotWrite(Path path, String cause) {
    return new InputException("cannot write " + path + ": " + cause);
  }
}
