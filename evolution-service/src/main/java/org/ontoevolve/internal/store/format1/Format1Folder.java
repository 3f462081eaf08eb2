package org.ontoevolve.internal.store.format1;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.store.DamagedKb;
import org.ontoevolve.internal.store.DurableFiles;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.StoreException;
import org.ontoevolve.internal.store.StoreJson;

/**
 * The folder of one knowledge base of format 1. Its {@code kb.json} has the name, and says which
 * generation of the database counts; any other is what a compaction left.
 *
 * @param generation null if {@code kb.json} is missing or unreadable
 */
record Format1Folder(Path path, String name, @Nullable Long generation) {
  private static final Pattern FOLDER =
      Pattern.compile("([a-z0-9][a-z0-9_-]{0,63})-([0-9a-f]{16})");
  private static final String MANIFEST = "kb.json";

  private record KbManifest(String name, long generation) {}

  static Path parent(Path data) {
    return data.resolve("kbs");
  }

  /**
   * Where two claim one name, those that cannot prove it, or else both, are called as their
   * folders.
   */
  static List<Format1Folder> findAll(Path data) throws IOException {
    List<Format1Folder> found = new ArrayList<>();
    for (Path path :
        Files.notExists(parent(data)) ? List.<Path>of() : DurableFiles.list(parent(data))) {
      Matcher parts = FOLDER.matcher(path.getFileName().toString());
      if (parts.matches() && Files.isDirectory(path)) {
        found.add(of(path, parts.group(1)));
      }
    }
    return found.stream()
        .map(kb -> found.stream().anyMatch(kb::yieldsTo) ? kb.namedAsFolder() : kb)
        .toList();
  }

  private static Format1Folder of(Path path, String likelyName) throws AccessDeniedException {
    try (InputStream in = Files.newInputStream(path.resolve(MANIFEST))) {
      KbManifest manifest =
          StoreJson.read(new String(in.readNBytes(1024), UTF_8), KbManifest.class);
      KbStore.checkName(manifest.name());
      return new Format1Folder(path, manifest.name(), manifest.generation());
    } catch (AccessDeniedException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      return new Format1Folder(path, likelyName, null);
    }
  }

  private boolean yieldsTo(Format1Folder other) {
    return !equals(other)
        && name.equals(other.name)
        && (generation == null || other.generation != null);
  }

  private Format1Folder namedAsFolder() {
    String folder = folderName();
    int tooLong = Math.max(0, folder.length() - 64);
    return new Format1Folder(
        path,
        folder.substring(0, folder.length() - 17 - tooLong)
            + folder.substring(folder.length() - 17),
        generation);
  }

  String folderName() {
    return path.getFileName().toString();
  }

  /** Whether this is the reason that {@link #read} gave for its damage. */
  boolean isNamedIn(String reason) {
    return reason.contains("kbs/" + folderName());
  }

  /**
   * Reads it through.
   *
   * @throws DamagedKb unless it is whole
   */
  Format1Kb read() throws AccessDeniedException {
    if (generation == null) {
      throw damaged(
          Files.exists(path.resolve(MANIFEST))
              ? MANIFEST + " is unreadable"
              : MANIFEST + " is missing, as it also is after an interrupted creation or deletion");
    }
    try {
      return Format1Kb.read(path.resolve("data-" + generation));
    } catch (AccessDeniedException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged(StoreException.describe(e));
    }
  }

  private DamagedKb damaged(String fault) {
    return new DamagedKb(name, "in its files of format 1, kbs/" + folderName() + ", " + fault);
  }
}
