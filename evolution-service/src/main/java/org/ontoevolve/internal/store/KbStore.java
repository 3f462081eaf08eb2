package org.ontoevolve.internal.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.regex.Pattern;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.rdf.Document;

/**
 * The knowledge bases in a data folder; any thread may use it. A fault of the caller is an {@link
 * InputException}, and one of the disk a {@link StoreException}.
 */
public final class KbStore implements AutoCloseable {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

  private final DataFolder folder;
  private final long slack;
  private final ConcurrentNavigableMap<String, StoredKb> kbs = new ConcurrentSkipListMap<>();
  private final Set<String> beingCreated = ConcurrentHashMap.newKeySet();

  /** Shared by creations and deletions, so that closing waits for them. */
  private final ReadWriteLock use = new ReentrantReadWriteLock();

  private boolean closed;

  private KbStore(DataFolder folder, long slack) {
    this.folder = folder;
    this.slack = slack;
  }

  /** Opens a data folder, or starts one where there is an empty folder or none. */
  public static KbStore open(Path path) {
    return open(path, KbTransactions.SLACK);
  }

  static KbStore open(Path path, long slack) {
    return DurableFiles.call(
        "cannot open the data folder " + path,
        () -> {
          KbStore store = new KbStore(DataFolder.open(path), slack);
          try {
            for (KbFolder kb : KbFolder.findAll(store.folder.kbs())) {
              store.register(kb);
            }
            return store;
          } catch (IOException | RuntimeException e) {
            store.folder.close();
            throw e;
          }
        });
  }

  /** Whether a store was ever started in this folder. */
  public static boolean exists(Path path) {
    return DataFolder.isStore(path);
  }

  /** Whether a knowledge base may have this name. Letter case matters in names. */
  public static boolean isName(String name) {
    return NAME.matcher(name).matches();
  }

  /** Refuses a name that no knowledge base may have. */
  public static void checkName(String name) {
    if (!isName(name)) {
      throw new InputException(
          "the name of a knowledge base has 1 to 64 ASCII letters, digits, '.', '_' or '-', and starts with a letter or digit");
    }
  }

  /** The names, sorted. */
  public List<String> names() {
    return List.copyOf(kbs.keySet());
  }

  public Optional<StoredKb> find(String name) {
    return Optional.ofNullable(kbs.get(name));
  }

  /** Makes a knowledge base whose version 1 is the document. The name must be free. */
  public StoredKb create(String name, Document document, HistoryEntry entry) {
    checkName(name);
    if (!beingCreated.add(name)) {
      throw taken(name);
    }
    try {
      return whileOpen(
          "cannot create the knowledge base " + name,
          () -> {
            if (kbs.containsKey(name)) {
              throw taken(name);
            }
            return register(
                KbFolder.create(
                    folder.kbs(), name, database -> StoredKb.begin(database, document, entry)));
          });
    } finally {
      beingCreated.remove(name);
    }
  }

  /** Removes a knowledge base with its history, and tells whether there was one. */
  public boolean delete(String name) {
    return whileOpen(
        "cannot delete the knowledge base " + name,
        () -> {
          StoredKb kb = kbs.get(name);
          if (kb == null) {
            return false;
          }
          kb.storage().delete();
          return kbs.remove(name, kb);
        });
  }

  /** Streams every knowledge base with its history, while commits go on. The stream stays open. */
  public void backup(OutputStream out) {
    try {
      BackupWriter.write(List.copyOf(kbs.values()), out);
    } catch (IOException e) {
      throw new StoreException("cannot write the backup", e);
    }
  }

  /**
   * Fills a data folder that has no knowledge base from a backup, wholly or not at all.
   *
   * @return the names of the knowledge bases
   */
  public static List<String> restore(Path archive, Path dataDir) {
    return DurableFiles.call(
        "cannot restore to " + dataDir,
        () -> {
          boolean existed = Files.exists(dataDir);
          boolean wasStore = exists(dataDir);
          try (BackupReader reader = BackupReader.open(archive);
              DataFolder folder = DataFolder.open(dataDir)) {
            if (!KbFolder.findAll(folder.kbs()).isEmpty()) {
              throw new InputException(
                  dataDir + " already holds knowledge bases; restore to a new or empty folder");
            }
            try {
              return folder.fill(reader);
            } catch (IOException | RuntimeException | Error e) {
              if (!wasStore) {
                folder.dismantle(!existed);
              }
              throw e;
            }
          }
        });
  }

  /** Waits for the commits under way, and releases the folder. */
  @Override
  public void close() {
    use.writeLock().lock();
    try {
      closed = true;
      kbs.values().forEach(kb -> kb.storage().close());
      DurableFiles.run("cannot release the data folder", folder::close);
    } finally {
      use.writeLock().unlock();
    }
  }

  private StoredKb register(KbFolder kbFolder) throws IOException {
    StoredKb kb = new StoredKb(new KbTransactions(kbFolder, slack));
    if (kbs.putIfAbsent(kb.name(), kb) != null) {
      throw new IOException(
          kbFolder.path()
              + " is a second folder for the knowledge base "
              + kb.name()
              + "; move one of them away");
    }
    return kb;
  }

  private <T> T whileOpen(String failure, DurableFiles.Task<T> task) {
    use.readLock().lock();
    try {
      if (closed) {
        throw new StoreException("the store is closed");
      }
      return DurableFiles.call(failure, task);
    } finally {
      use.readLock().unlock();
    }
  }

  private static InputException taken(String name) {
    return new InputException("there is already a knowledge base " + name);
  }
}
