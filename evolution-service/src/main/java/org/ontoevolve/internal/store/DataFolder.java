package org.ontoevolve.internal.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ontoevolve.error.InputException;

/**
 * A store's folder, held against every other user until it is closed. Knowledge bases enter and
 * leave it through the folder {@code staging} by renaming, so a kill leaves each whole or absent.
 */
final class DataFolder implements AutoCloseable {
  static final int FORMAT = 2;
  private static final String DATABASES = "databases";
  private static final String UPGRADING = "upgrading";
  private static final String STAGING = "staging";
  private static final String READY = ".ready";
  private static final String FORMAT_FILE = "format";
  private static final String LOCK_FILE = "lock";
  private static final Pattern FORMAT_LINE = Pattern.compile("ontoevolve-store (\\d{1,9})\\s*");

  /** What a new volume, a file manager or a crash during the first start leaves in a folder. */
  private static final Set<String> HARMLESS =
      Set.of(LOCK_FILE, FORMAT_FILE + DurableFiles.STAGED, "lost+found", ".DS_Store", ".gitkeep");

  /** Closing a second channel to a lock file would release this process's lock. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel lock;
  private boolean old;
  private boolean madeFolder;
  private boolean madeStore;

  private DataFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Takes a store's folder, or makes an empty or missing folder one. */
  static DataFolder open(Path given, boolean mayBeOld) throws IOException {
    check(given, mayBeOld);
    boolean existed = Files.exists(given);
    Path path = Files.createDirectories(existed ? given.toRealPath() : given).toRealPath();
    DataFolder folder = hold(given, path, CREATE, WRITE);
    try {
      folder.madeFolder = !existed;
      folder.prepare(check(given, mayBeOld));
      return folder;
    } catch (IOException | RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  /** The lock is shared if its file is opened only for reading. */
  private static DataFolder hold(Path given, Path path, OpenOption... options) throws IOException {
    if (!HELD.add(path)) {
      throw inUse(given);
    }
    DataFolder folder;
    try {
      folder = new DataFolder(path, FileChannel.open(path.resolve(LOCK_FILE), options));
    } catch (IOException e) {
      HELD.remove(path);
      throw e;
    }
    try {
      if (folder.lock.tryLock(0, Long.MAX_VALUE, !List.of(options).contains(WRITE)) == null) {
        throw inUse(given);
      }
      return folder;
    } catch (IOException | RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  /** Keeps servers from a store's folder, without writing to it. */
  static Closeable holdUntouched(Path given) throws IOException {
    if (check(given, true) == 0) {
      throw new InputException(given + " is no OntoEvolve data folder; name one with --data");
    }
    Path path = given.toRealPath();
    if (Files.notExists(path.resolve(LOCK_FILE))) {
      return () -> {};
    }
    return hold(given, path, READ)::close;
  }

  /** The folders of the knowledge bases that the next start would find. */
  static List<Path> kbFolders(Path path) throws IOException {
    List<Path> folders = new ArrayList<>(DurableFiles.list(requireDatabases(path)));
    if (Files.isDirectory(path.resolve(STAGING))) {
      for (Path batch : DurableFiles.list(path.resolve(STAGING))) {
        if (batch.toString().endsWith(READY)) {
          folders.addAll(DurableFiles.list(batch));
        }
      }
    }
    return folders.stream().sorted().toList();
  }

  private static Path requireDatabases(Path path) {
    Path databases = path.resolve(DATABASES);
    if (!Files.isDirectory(databases)) {
      throw new InputException(
          databases
              + " is missing; put it back, or make an empty folder of that name to start afresh");
    }
    return databases;
  }

  static boolean isStore(Path path) {
    return Files.isRegularFile(path.resolve(FORMAT_FILE));
  }

  /** The folder of the knowledge bases. */
  Path databases() {
    return path.resolve(DATABASES);
  }

  private Path staging() {
    return path.resolve(STAGING);
  }

  /** Whether it has format 1, and so no knowledge base of this format yet. */
  boolean isOld() {
    return old;
  }

  void markUpgrading() throws IOException {
    DurableFiles.replace(path.resolve(UPGRADING), "");
  }

  void markCurrent() throws IOException {
    if (Files.deleteIfExists(path.resolve(UPGRADING))) {
      DurableFiles.syncFolder(path);
    }
    DurableFiles.replace(path.resolve(FORMAT_FILE), "ontoevolve-store " + FORMAT + "\n");
    old = false;
  }

  /** An empty folder that the next start removes, unless it was published. */
  Path newBatch() throws IOException {
    return Files.createDirectory(staging().resolve(java.util.UUID.randomUUID().toString()));
  }

  /** Puts a batch's knowledge bases in place. Once it is marked ready, the next start would too. */
  void publish(Path batch) throws IOException {
    if (DurableFiles.list(batch).size() < 2) {
      moveIn(batch);
      return;
    }
    DurableFiles.syncFolder(batch);
    Path ready =
        Files.move(
            batch,
            batch.resolveSibling(batch.getFileName() + READY),
            StandardCopyOption.ATOMIC_MOVE);
    DurableFiles.syncFolder(staging());
    moveIn(ready);
  }

  private void moveIn(Path batch) throws IOException {
    for (Path kb : DurableFiles.list(batch)) {
      Files.move(kb, databases().resolve(kb.getFileName()), StandardCopyOption.ATOMIC_MOVE);
    }
    DurableFiles.syncFolder(databases());
    Files.delete(batch);
  }

  /** Ends a knowledge base in one step, and then removes its files. */
  void remove(Path kb) throws IOException {
    if (Files.exists(kb)) {
      Path litter =
          Files.move(
              kb, staging().resolve(kb.getFileName() + ".deleted"), StandardCopyOption.ATOMIC_MOVE);
      DurableFiles.syncFolder(databases());
      DurableFiles.discard(litter);
    }
  }

  /** Where the folder of a damaged knowledge base goes when a backup replaces it. */
  Path keeping(Path kb) {
    return path.resolve("damaged").resolve(kb.getFileName());
  }

  /** Ends a knowledge base in one step, and keeps its files. */
  void putAway(Path kb) throws IOException {
    Path kept = Files.createDirectories(keeping(kb).getParent());
    if (Files.exists(kb)) {
      Files.move(kb, keeping(kb), StandardCopyOption.ATOMIC_MOVE);
      DurableFiles.syncFolder(kept);
      DurableFiles.syncFolder(databases());
    }
  }

  /** Takes back what opening did to a folder that was no store. */
  void undoStart() {
    if (madeStore && databases().toFile().delete()) {
      List.of(staging(), path.resolve(FORMAT_FILE), path.resolve(LOCK_FILE))
          .forEach(DurableFiles::discard);
      if (madeFolder && !path.toFile().delete()) {
        DurableFiles.warn(new StoreException("cannot remove " + path));
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (lock.isOpen()) {
      lock.close();
      HELD.remove(path);
    }
  }

  private void prepare(int format) throws IOException {
    old = format == 1;
    madeStore = format == 0;
    if (old) {
      setAsideUnfinishedUpgrade();
    }
    if (format != FORMAT) {
      Files.createDirectories(databases());
      DurableFiles.syncFolder(path);
    }
    if (madeStore) {
      markCurrent();
      DurableFiles.syncFolder(Objects.requireNonNullElse(path.getParent(), path));
    }
    requireDatabases(path);
    for (Path batch : DurableFiles.list(Files.createDirectories(staging()))) {
      if (batch.toString().endsWith(READY)) {
        moveIn(batch);
      } else {
        DurableFiles.discard(batch);
      }
    }
  }

  /**
   * What an upgrade left that was cut short is only a copy. Anything else is not erased, since it
   * is all that users have written if the file {@code format} was put back.
   */
  private void setAsideUnfinishedUpgrade() throws IOException {
    DurableFiles.discard(staging());
    if (Files.exists(path.resolve(UPGRADING))) {
      DurableFiles.discard(databases());
    }
    if (Files.isDirectory(databases()) && !DurableFiles.list(databases()).isEmpty()) {
      Files.move(databases(), path.resolve(DATABASES + "-abandoned-" + System.currentTimeMillis()));
    }
  }

  /** The folder's format, and 0 if it is yet to become a store. */
  static int check(Path path, boolean mayBeOld) throws IOException {
    if (!Files.exists(path)) {
      return 0;
    }
    if (!Files.isDirectory(path)) {
      throw new InputException(path + " is a file, not a data folder");
    }
    if (!isStore(path)) {
      for (Path file : DurableFiles.list(path)) {
        boolean unused =
            file.endsWith(DATABASES)
                && Files.isDirectory(file)
                && DurableFiles.list(file).isEmpty();
        if (!unused && !HARMLESS.contains(file.getFileName().toString())) {
          throw foreign(path);
        }
      }
      return 0;
    }
    Matcher line;
    try (var in = Files.newInputStream(path.resolve(FORMAT_FILE))) {
      line = FORMAT_LINE.matcher(new String(in.readNBytes(100), StandardCharsets.UTF_8));
    }
    if (!line.matches()) {
      throw foreign(path);
    }
    int format = Integer.parseInt(line.group(1));
    if (format != FORMAT && !(mayBeOld && format == 1)) {
      throw otherFormat(path, format);
    }
    return format;
  }

  static InputException otherFormat(Path path, int format) {
    return new InputException(
        path
            + " has format "
            + format
            + ", and this release reads format "
            + FORMAT
            + "; use the release of OntoEvolve that wrote it, or a later one");
  }

  private static InputException foreign(Path path) {
    if (Files.isDirectory(path.resolve(DATABASES)) && Files.exists(path.resolve(LOCK_FILE))) {
      return new InputException(
          path.resolve(FORMAT_FILE)
              + " is missing or damaged; it must hold the line ontoevolve-store "
              + FORMAT);
    }
    return new InputException(
        path + " holds other files and is no OntoEvolve data folder; name a new or empty folder");
  }

  private static InputException inUse(Path path) {
    return new InputException(
        path + " is in use by another OntoEvolve server or command; stop that first");
  }
}
