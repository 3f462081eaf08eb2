package org.ontoevolve.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;

/** File operations that hold after a crash, and that an interrupt cannot break off. */
public final class DurableFiles {
  /** The ending of a file that {@link #replace} has not put in place yet. */
  static final String STAGED = ".new";

  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "ontoevolve-store");
            thread.setDaemon(true);
            return thread;
          });

  /** Work on files. */
  interface Task<T extends @Nullable Object> {
    T run() throws IOException;
  }

  /** Work on files that has no result. */
  interface Action {
    void run() throws IOException;
  }

  private DurableFiles() {}

  /**
   * Does the work on a thread of the store, and waits. An interrupt of a thread that is using a
   * file channel would close the channel for everyone.
   */
  static <T extends @Nullable Object> T call(String failure, Task<T> task) {
    CompletableFuture<T> result = new CompletableFuture<>();
    THREADS.execute(
        () -> {
          try {
            result.complete(task.run());
          } catch (IOException | RuntimeException | Error e) {
            result.completeExceptionally(new CompletionException(e));
          }
        });
    try {
      return result.join();
    } catch (CompletionException e) {
      Throwable cause = Objects.requireNonNull(e.getCause());
      if (cause instanceof InputException
          || cause instanceof StoreException
          || cause instanceof NoSuchElementException) {
        throw (RuntimeException) cause;
      }
      if (cause instanceof Error error) {
        throw error;
      }
      throw new StoreException(failure, cause);
    }
  }

  static void run(String failure, Action action) {
    call(
        failure,
        () -> {
          action.run();
          return true;
        });
  }

  /** Gives the file this text in one step. */
  public static void replace(Path file, String text) throws IOException {
    Path staged = file.resolveSibling(file.getFileName() + STAGED);
    Files.write(staged, text.getBytes(UTF_8), CREATE, WRITE, TRUNCATE_EXISTING, SYNC);
    Files.move(staged, file, StandardCopyOption.ATOMIC_MOVE);
    syncFolder(Objects.requireNonNull(file.toAbsolutePath().getParent()));
  }

  /** Makes the folder's list of names durable, where the system has a call for that. */
  static void syncFolder(Path folder) throws IOException {
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      try (FileChannel channel = FileChannel.open(folder, READ)) {
        channel.force(true);
      }
    }
  }

  public static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  /** Removes what is no longer in use. What cannot be removed now goes at the next start. */
  static void discard(Path path) {
    try {
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        list(path).forEach(DurableFiles::discard);
      }
      Files.deleteIfExists(path);
    } catch (IOException e) {
      warn(new StoreException("cannot remove " + path, e));
    }
  }

  static void warn(StoreException fault) {
    System.getLogger(KbStore.class.getName()).log(System.Logger.Level.WARNING, fault.getMessage());
  }
}
