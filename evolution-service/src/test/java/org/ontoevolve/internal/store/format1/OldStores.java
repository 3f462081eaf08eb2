package org.ontoevolve.internal.store.format1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.ontoevolve.internal.store.BranchSummary;
import org.ontoevolve.internal.store.KbStore;

/**
 * A data folder that the release wrote, with the backup that it made of a copy. Killed.1 has been
 * compacted twice, and is as a kill leaves it between the mark of its last commit and that commit's
 * first state file. They were written once, and are never renewed.
 */
public final class OldStores {
  public static final String KILLED = "Killed.1";

  private OldStores() {}

  public static Path folder(Path data) throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(OldStores.class.getResourceAsStream("/store/format-1-killed.zip"))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = data.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip, file);
      }
    }
    return data;
  }

  public static Path backup(Path file) throws IOException {
    try (InputStream in = OldStores.class.getResourceAsStream("/store/format-1-killed.backup")) {
      Files.copy(in, file);
    }
    return file;
  }

  /** A file of the database of Killed.1. */
  public static Path file(Path data, String name) throws IOException {
    return Format1Folder.findAll(data).get(0).path().resolve("data-3").resolve(name);
  }

  /** The hash of every file under a folder. */
  public static Map<Path, String> hashes(Path folder) throws IOException {
    Map<Path, String> hashes = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        hashes.put(folder.relativize(file), DigestUtils.sha256Hex(Files.readAllBytes(file)));
      }
    }
    return hashes;
  }

  /** All that a store has of a knowledge base, but for the times of its records. */
  public static List<Object> contents(KbStore store, String name) {
    List<Object> parts = new ArrayList<>();
    store.export(
        name,
        kb -> {
          for (BranchSummary branch : kb.branches()) {
            parts.add(branch);
            kb.forEachVersion(
                branch,
                version ->
                    parts.add(List.of(version, kb.digest(branch, version.version().number()))));
          }
          kb.forEachRecord(
              record ->
                  parts.add(
                      List.of(
                          record.kind(), record.key(), HexFormat.of().formatHex(record.bytes()))));
        });
    return parts;
  }
}
