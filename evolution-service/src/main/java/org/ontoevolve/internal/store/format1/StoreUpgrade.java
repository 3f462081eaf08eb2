package org.ontoevolve.internal.store.format1;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import org.apache.commons.io.file.PathUtils;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.store.DamagedKb;
import org.ontoevolve.internal.store.DurableFiles;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.StoreException;
import org.ontoevolve.internal.store.StoreLocation;

/**
 * Brings a data folder from format 1 to the current one. The old files are only read, and the
 * folder says that it has format 1 until every knowledge base is either copied and checked, or set
 * aside as damaged. So an upgrade that is cut short has changed nothing, and starts again.
 */
public final class StoreUpgrade {
  /** Lists the old folders that were copied whole. No other is ever removed. */
  private static final String COPIED = "upgraded";

  private final KbStore store;
  private final Path data;
  private final Consumer<String> log;

  private StoreUpgrade(KbStore store, Path data, Consumer<String> log) {
    this.store = store;
    this.data = data;
    this.log = log;
  }

  /** Opens a store, and first upgrades it if it is a data folder of format 1. */
  public static KbStore open(StoreLocation location, Consumer<String> log) {
    if (!(location instanceof StoreLocation.Folder folder)) {
      return KbStore.open(location);
    }
    Path data = folder.path();
    KbStore store = KbStore.open(location, empty -> new StoreUpgrade(empty, data, log).copyAll());
    new StoreUpgrade(store, data, log).pointToOldFiles();
    return store;
  }

  /**
   * Upgrades a data folder, or tries again with what an earlier upgrade set aside, and checks it.
   *
   * @return the damaged knowledge bases, each with its damage
   */
  public static SortedMap<String, String> run(Path data, boolean removeOld, Consumer<String> log) {
    boolean wasOld = KbStore.formatOf(data) == 1;
    try (KbStore store =
        KbStore.open(
            StoreLocation.folder(data), empty -> new StoreUpgrade(empty, data, log).copyAll())) {
      StoreUpgrade upgrade = new StoreUpgrade(store, data, log);
      store.names().forEach(upgrade::check);
      if (!wasOld) {
        upgrade.retryDamaged();
      }
      if (removeOld) {
        upgrade.removeOldFiles();
      } else {
        upgrade.pointToOldFiles();
      }
      return store.damaged();
    } catch (IOException e) {
      throw new StoreException("cannot upgrade " + data, e);
    }
  }

  /** The names in a data folder that is yet to be upgraded, and for any other path none. */
  public static List<String> waiting(Path data) {
    try {
      return KbStore.formatOf(data) == 1
          ? Format1Folder.findAll(data).stream().map(Format1Folder::name).toList()
          : List.of();
    } catch (IOException e) {
      throw new StoreException("cannot read " + data, e);
    }
  }

  /**
   * Checks a knowledge base that is {@link #waiting} as the upgrade would, writes nothing, and
   * counts its versions.
   *
   * @throws DamagedKb at the first fault
   */
  public static long verify(Path data, String name) {
    Path lockFile = data.resolve("lock");
    try (FileChannel lock = Files.exists(lockFile) ? FileChannel.open(lockFile) : null) {
      if (lock != null && lock.tryLock(0, Long.MAX_VALUE, true) == null) {
        throw new InputException(
            data + " is in use by another OntoEvolve server or command; stop that first");
      }
      try (Format1Kb kb =
          Format1Folder.findAll(data).stream()
              .filter(old -> old.name().equals(name))
              .findFirst()
              .orElseThrow()
              .read()) {
        return kb.history().versions();
      }
    } catch (IOException e) {
      throw new StoreException("cannot read " + data, e);
    }
  }

  private void copyAll() {
    try {
      log.accept("Upgrading " + data + " from format 1 to format 2.");
      List<String> copied = new ArrayList<>();
      for (Format1Folder old : Format1Folder.findAll(data)) {
        copy(old)
            .ifPresentOrElse(
                damage -> store.addDamaged(old.name(), damage), () -> copied.add(old.folderName()));
      }
      noteCopied(copied);
      log.accept("Upgraded " + copied.size() + " of " + store.names().size() + " knowledge bases.");
    } catch (IOException | RuntimeException e) {
      // On a full disk the release that wrote the folder needs the space back.
      store.names().forEach(store::delete);
      throw new StoreException("cannot upgrade " + data + ", which stays at format 1", e);
    }
  }

  private void pointToOldFiles() {
    if (Files.exists(data.resolve(COPIED))) {
      log.accept(
          "The files of format 1 are kept in "
              + Format1Folder.parent(data)
              + ". To remove them: ontoevolve upgrade --remove-old --data "
              + data);
    }
  }

  /** Copies what was set aside, if its files have been mended and no other has taken its name. */
  private void retryDamaged() throws IOException {
    List<String> copied = copied();
    for (Format1Folder old : Format1Folder.findAll(data)) {
      boolean isFree = store.find(old.name()).isEmpty() || placeholders(old).contains(old.name());
      if (!copied.contains(old.folderName()) && isFree && copy(old).isEmpty()) {
        copied.add(old.folderName());
        noteCopied(copied);
      }
    }
  }

  /**
   * Removes the old files of each knowledge base that was copied, unless the copy is damaged now.
   */
  private void removeOldFiles() throws IOException {
    List<String> copied = copied();
    Path parent = Format1Folder.parent(data);
    for (Format1Folder old : Format1Folder.findAll(data)) {
      if (!copied.contains(old.folderName())) {
        log.accept(
            "Kept "
                + old.path()
                + ", which was not upgraded. Remove it yourself when you no longer need it.");
      } else if (store.damaged().containsKey(old.name())) {
        log.accept("Kept " + old.path() + ", because " + old.name() + " is damaged now.");
      } else {
        PathUtils.deleteDirectory(old.path());
        log.accept("Removed " + old.path() + ".");
      }
    }
    noteCopied(copied.stream().filter(folder -> Files.exists(parent.resolve(folder))).toList());
    if (Files.isDirectory(parent) && DurableFiles.list(parent).isEmpty()) {
      Files.delete(parent);
    }
  }

  /** Copies a knowledge base, or else gives its damage. */
  private Optional<String> copy(Format1Folder old) throws IOException {
    Consumer<String> progress = step -> log.accept("  " + old.name() + ": " + step);
    progress.accept("reading");
    Format1Kb kb;
    try {
      kb = old.read();
    } catch (DamagedKb e) {
      progress.accept("set aside as damaged: " + e.reason());
      return Optional.of(e.reason());
    }
    try (kb) {
      placeholders(old).forEach(store::delete);
      new Format1Copy(kb, old.name(), progress).writeTo(store);
    }
    return Optional.empty();
  }

  /** The name under which an earlier attempt set it aside, if any. */
  private List<String> placeholders(Format1Folder old) {
    return store.damaged().entrySet().stream()
        .filter(kb -> old.isNamedIn(kb.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private void check(String name) {
    try {
      store.verify(name);
    } catch (DamagedKb e) {
      // The store now lists it.
    }
  }

  private List<String> copied() throws IOException {
    Path file = data.resolve(COPIED);
    return new ArrayList<>(Files.exists(file) ? Files.readAllLines(file) : List.of());
  }

  private void noteCopied(List<String> folders) throws IOException {
    if (folders.isEmpty()) {
      Files.deleteIfExists(data.resolve(COPIED));
    } else {
      DurableFiles.replace(data.resolve(COPIED), String.join("\n", folders) + "\n");
    }
  }
}
