package org.ontoevolve.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Copies a data folder piece by piece, for work that must change nothing. Merely opening a database
 * finishes its recovery and drops its log.
 */
public final class FolderCopies {

  private final Consumer<Path> reader;
  private final Consumer<DamagedKb> unreadable;

  private FolderCopies(Consumer<Path> reader, Consumer<DamagedKb> unreadable) {
    this.reader = reader;
    this.unreadable = unreadable;
  }

  /**
   * Shows the reader a data folder for each knowledge base in turn. No server can use the original
   * meanwhile.
   *
   * @param unreadable is told of those that the disk does not give back
   */
  public static void forEach(Path folder, Consumer<Path> reader, Consumer<DamagedKb> unreadable) {
    try {
      Closeable lock = DataFolder.holdUntouched(folder);
      try (lock) {
        FolderCopies copies = new FolderCopies(reader, unreadable);
        for (Path kb : DataFolder.kbFolders(folder)) {
          copies.show(kb);
        }
      }
    } catch (IOException e) {
      throw new StoreException("cannot copy " + folder + " to the temporary folder", e);
    }
  }

  private void show(Path kb) throws IOException {
    KbIdentity identity = SqliteFile.identify(kb).orElse(null);
    if (identity == null) {
      return;
    }
    Path copy = Files.createTempDirectory("ontoevolve-verify");
    try {
      Path target;
      try (DataFolder empty = DataFolder.open(copy, false)) {
        target = Files.createDirectory(empty.databases().resolve(kb.getFileName().toString()));
      }
      if (copyFiles(identity, kb, target)) {
        reader.accept(copy);
      }
    } finally {
      DurableFiles.discard(copy);
    }
  }

  private boolean copyFiles(KbIdentity identity, Path kb, Path target) throws IOException {
    try {
      for (Path file : files(kb)) {
        // By stream, so that the copy of a read-only file can be recovered.
        try (OutputStream out =
            Files.newOutputStream(target.resolve(file.getFileName().toString()))) {
          Files.copy(file, out);
        }
      }
      return true;
    } catch (IOException failure) {
      // A full temporary folder is no damage, so the original is tried alone.
      try {
        for (Path file : files(kb)) {
          Files.copy(file, OutputStream.nullOutputStream());
        }
      } catch (IOException e) {
        unreadable.accept(
            new DamagedKb(
                identity.name(), "its files are unreadable: " + StoreException.describe(e)));
        return false;
      }
      throw failure;
    }
  }

  private static List<Path> files(Path kb) throws IOException {
    return DurableFiles.list(kb).stream().filter(Files::isRegularFile).toList();
  }
}
