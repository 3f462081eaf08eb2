package org.ontoevolve.internal.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ontoevolve.error.InputException;

/** A folder of this store's format, held against every other user until it is closed. */
final class DataFolder implements AutoCloseable {
  static final int FORMAT = 1;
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

  private DataFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Takes a store's folder, or makes an empty or missing folder one. */
  static DataFolder open(Path given) throws IOException {
    check(given);
    Path path =
        Files.createDirectories(Files.exists(given) ? given.toRealPath() : given).toRealPath();
    if (!HELD.add(path)) {
      throw inUse(given);
    }
    DataFolder folder;
    try {
      folder = new DataFolder(path, FileChannel.open(path.resolve(LOCK_FILE), CREATE, WRITE));
    } catch (IOException e) {
      HELD.remove(path);
      throw e;
    }
    try {
      if (folder.lock.tryLock() == null) {
        throw inUse(given);
      }
      folder.prepare();
      return folder;
    } catch (IOException | RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  static boolean isStore(Path path) {
    return Files.isRegularFile(path.resolve(FORMAT_FILE));
  }

  /** The folder of the knowledge bases. */
  Path kbs() {
    return path.resolve("kbs");
  }

  /** Builds a backup's knowledge bases aside, and puts them all in place in one step. */
  List<String> fill(BackupReader backup) throws IOException {
    try {
      List<String> names = backup.unpack(Files.createDirectory(staging()));
      Files.delete(kbs());
      Files.move(staging(), kbs(), StandardCopyOption.ATOMIC_MOVE);
      DurableFiles.syncFolder(path);
      return names;
    } finally {
      DurableFiles.discard(staging());
    }
  }

  private Path staging() {
    return path.resolve("restoring");
  }

  /** Takes back what opening did to a folder that was no store. */
  void dismantle(boolean withFolder) {
    List.of(kbs(), path.resolve(FORMAT_FILE), path.resolve(LOCK_FILE))
        .forEach(DurableFiles::discard);
    if (withFolder && !path.toFile().delete()) {
      DurableFiles.warn(new StoreException("cannot remove " + path));
    }
  }

  @Override
  public void close() throws IOException {
    if (lock.isOpen()) {
      lock.close();
      HELD.remove(path);
    }
  }

  private void prepare() throws IOException {
    if (!isStore(path)) {
      DurableFiles.replace(path.resolve(FORMAT_FILE), "ontoevolve-store " + FORMAT + "\n");
      DurableFiles.syncFolder(Objects.requireNonNullElse(path.getParent(), path));
    }
    DurableFiles.discard(staging());
    if (!Files.isDirectory(kbs())) {
      Files.createDirectory(kbs());
      DurableFiles.syncFolder(path);
    }
  }

  private static void check(Path path) throws IOException {
    if (!Files.exists(path)) {
      return;
    }
    if (!Files.isDirectory(path)) {
      throw new InputException(path + " is a file, not a data folder");
    }
    if (!isStore(path)) {
      if (DurableFiles.list(path).stream()
          .allMatch(file -> HARMLESS.contains(file.getFileName().toString()))) {
        return;
      }
      throw foreign(path);
    }
    Matcher line;
    try (var in = Files.newInputStream(path.resolve(FORMAT_FILE))) {
      line = FORMAT_LINE.matcher(new String(in.readNBytes(100), StandardCharsets.UTF_8));
    }
    if (!line.matches()) {
      throw foreign(path);
    }
    if (Integer.parseInt(line.group(1)) != FORMAT) {
      throw otherFormat(path, Integer.parseInt(line.group(1)));
    }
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
    return new InputException(
        path + " holds other files and is no OntoEvolve data folder; name a new or empty folder");
  }

  private static InputException inUse(Path path) {
    return new InputException(
        path + " is in use by another OntoEvolve server or command; stop that first");
  }
}
