package org.ontoevolve.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/**
 * The folder of one knowledge base. Its manifest names the generation of the database that counts,
 * so writing or removing that one file creates, compacts or deletes the knowledge base in one step.
 */
final class KbFolder {
  private static final String MANIFEST = "kb.json";
  private static final Pattern FOLDER_NAME = Pattern.compile("[a-z0-9_-]+-[0-9a-f]{16}");

  /** The size is that of the generation when it was written, in bytes. */
  private record Manifest(String name, long generation, long size) {}

  /** Fills an empty folder with a database, and closes it. */
  interface Filler {
    void fill(Path generation) throws IOException;
  }

  private final Path path;
  private volatile Manifest manifest;

  private KbFolder(Path path, Manifest manifest) {
    this.path = path;
    this.manifest = manifest;
  }

  /** Makes a knowledge base from what the work writes, or leaves nothing. */
  static KbFolder create(Path parent, String name, Tdb2Database.Work<?> work) throws IOException {
    // The suffix keeps apart names that differ only in case, and a name from its deleted namesake.
    String unique = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    Path path =
        Files.createDirectory(
            parent.resolve(name.toLowerCase(Locale.ROOT).replace('.', '_') + "-" + unique));
    KbFolder folder = new KbFolder(path, new Manifest(name, 0, 0));
    try {
      DurableFiles.syncFolder(parent);
      folder.advance(
          generation -> {
            try (Tdb2Database database = new Tdb2Database(generation)) {
              database.write(work);
            }
          });
      return folder;
    } catch (IOException | RuntimeException | Error e) {
      Files.deleteIfExists(path.resolve(MANIFEST));
      DurableFiles.discard(path);
      throw e;
    }
  }

  /** The knowledge bases in a folder. It removes what a crash left of others. */
  static List<KbFolder> findAll(Path parent) throws IOException {
    List<KbFolder> folders = new ArrayList<>();
    for (Path path : DurableFiles.list(parent)) {
      if (Files.isDirectory(path) && FOLDER_NAME.matcher(path.getFileName().toString()).matches()) {
        if (Files.notExists(path.resolve(MANIFEST))) {
          DurableFiles.discard(path);
        } else {
          KbFolder folder = new KbFolder(path, readManifest(path));
          folder.discardOtherGenerations();
          folders.add(folder);
        }
      }
    }
    return folders;
  }

  private static Manifest readManifest(Path path) throws IOException {
    Path file = path.resolve(MANIFEST);
    String text = Files.readString(file);
    try {
      Manifest manifest = StoreJson.read(text, Manifest.class);
      KbStore.checkName(manifest.name());
      return manifest;
    } catch (RuntimeException e) {
      throw new StoreException(file + " is damaged", e);
    }
  }

  private void discardOtherGenerations() throws IOException {
    if (!Files.exists(generation().resolve(JournalRecovery.JOURNAL))) {
      throw new IOException(
          "the database " + generation() + " is missing or incomplete; restore a backup");
    }
    for (Path file : DurableFiles.list(path)) {
      if (file.getFileName().toString().startsWith("data-") && !file.equals(generation())) {
        DurableFiles.discard(file);
      }
    }
  }

  String name() {
    return manifest.name();
  }

  Path path() {
    return path;
  }

  Path generation() {
    return generation(manifest.generation());
  }

  private Path generation(long number) {
    return path.resolve("data-" + number);
  }

  long compactSize() {
    return manifest.size();
  }

  /** Writes the next generation, and makes it the one that counts. */
  void advance(Filler filler) throws IOException {
    long number = manifest.generation() + 1;
    Path next = generation(number);
    try {
      filler.fill(Files.createDirectory(next));
      DurableFiles.syncFolder(next);
      DurableFiles.syncFolder(path);
      DurableFiles.replace(
          path.resolve(MANIFEST),
          StoreJson.write(new Manifest(name(), number, DurableFiles.size(next))) + "\n");
    } finally {
      // Whatever failed, the file says which generation the next start will take.
      if (Files.exists(path.resolve(MANIFEST))) {
        manifest = readManifest(path);
      }
      if (manifest.generation() != number) {
        DurableFiles.discard(next);
      }
    }
  }

  /** Ends the knowledge base. Its other files are litter from here on. */
  void revoke() throws IOException {
    Files.deleteIfExists(path.resolve(MANIFEST));
    DurableFiles.syncFolder(path);
  }
}
