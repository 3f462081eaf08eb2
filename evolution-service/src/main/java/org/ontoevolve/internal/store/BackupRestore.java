package org.ontoevolve.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.ontoevolve.error.InputException;

/**
 * Restores or checks a backup of either format. One that is not whole is an {@link InputException}.
 */
public final class BackupRestore {
  /**
   * What a backup holds.
   *
   * @param versions the number of versions, on all branches, of each knowledge base that was read
   * @param leftOut those that were damaged when the backup was made, each with its damage
   */
  public record BackupContents(
      int format, SortedMap<String, Long> versions, SortedMap<String, String> leftOut) {}

  private BackupRestore() {}

  /** Fills a store that has no knowledge base, wholly or not at all. */
  public static BackupContents all(Path archive, Supplier<KbStore> target) {
    return reading(
        archive,
        reader ->
            into(
                target,
                store -> {
                  if (!store.names().isEmpty()) {
                    throw notEmpty(store.location());
                  }
                  store.importAll(importer -> reader.unpack(name -> true, importer));
                  return reader.contents();
                }));
  }

  public static InputException notEmpty(StoreLocation store) {
    return new InputException(
        store
            + " already holds knowledge bases; restore to a new or empty one, or restore one alone with --kb NAME");
  }

  /**
   * Restores one knowledge base, which the store must lack or have only damaged. The damaged one
   * makes way only when the backup has proved whole.
   *
   * @param kept is told where what is left of the damaged one is
   */
  public static void one(
      Path archive, String name, Supplier<KbStore> target, Consumer<String> kept) {
    KbStore.checkName(name);
    reading(
        archive,
        reader ->
            into(
                target,
                store -> {
                  Optional<StoredKb> present = store.find(name);
                  if (present.isPresent()) {
                    requireDamaged(store, name);
                    if (!Files.isRegularFile(archive)) {
                      throw new InputException(
                          "to replace "
                              + name
                              + " the backup is read twice, so "
                              + archive
                              + " must be a file");
                    }
                    requireHeld(archive, name, check(archive, name::equals));
                    kept.accept(store.putAway(new KbIdentity(name, present.get().id())));
                  }
                  store.importAll(
                      importer -> {
                        reader.unpack(name::equals, importer);
                        requireHeld(archive, name, reader.contents());
                      });
                  return reader.contents();
                }));
  }

  /** After a failure there is no store where there was none. */
  private static BackupContents into(
      Supplier<KbStore> target, Function<KbStore, BackupContents> work) {
    try (KbStore store = target.get()) {
      try {
        return work.apply(store);
      } catch (RuntimeException | Error e) {
        store.undoStart();
        throw e;
      }
    }
  }

  /**
   * Makes every check of a restore, and touches no store of the user's. It needs room for one
   * knowledge base at a time in the system's temporary folder.
   */
  public static BackupContents check(Path archive) {
    return check(archive, name -> true);
  }

  private static BackupContents check(Path archive, Predicate<String> wanted) {
    return reading(
        archive,
        reader -> {
          Path folder =
              DurableFiles.call(
                  "cannot make a temporary folder",
                  () -> Files.createTempDirectory("ontoevolve-check"));
          try (KbStore scratch = KbStore.open(folder)) {
            reader.unpack(
                wanted,
                (name, contents) -> {
                  scratch.importKb(name, contents);
                  scratch.delete(name);
                });
            return reader.contents();
          } finally {
            DurableFiles.discard(folder);
          }
        });
  }

  private static void requireDamaged(KbStore store, String name) {
    try {
      store.verify(name);
    } catch (DamagedKb expected) {
      return;
    }
    throw new InputException(
        store.location()
            + " has a knowledge base "
            + name
            + " that is not damaged; delete it first, or restore elsewhere");
  }

  private static void requireHeld(Path archive, String name, BackupContents contents) {
    if (!contents.versions().containsKey(name)) {
      String damage = contents.leftOut().get(name);
      throw new InputException(
          archive
              + " has no knowledge base "
              + name
              + (damage == null ? "" : ", which was damaged when the backup was made: " + damage));
    }
  }

  private static BackupContents reading(Path archive, Function<BackupReader, BackupContents> work) {
    try (BackupFile file = BackupFile.open(archive)) {
      return work.apply(new BackupReader(file));
    } catch (IOException e) {
      throw new StoreException("cannot read " + archive, e);
    }
  }
}
