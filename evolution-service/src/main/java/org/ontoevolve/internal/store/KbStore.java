package org.ontoevolve.internal.store;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.rdf.Document;

/**
 * The knowledge bases in a data folder or a PostgreSQL database; any thread may use it. A fault of
 * the caller is an {@link InputException}, and one of the disk or database a {@link
 * StoreException}.
 */
public final class KbStore implements AutoCloseable {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

  /** Takes the knowledge bases of {@link #importAll}, one after the other. */
  public interface Importer {
    void add(String name, Consumer<KbImport> contents);
  }

  private final StoreLocation location;
  private final StoreEngine engine;
  private final StoreActivity activity = new StoreActivity();
  private final Map<String, KbDatabase> known = new ConcurrentHashMap<>();

  private KbStore(StoreLocation location, StoreEngine engine) {
    this.location = location;
    this.engine = engine;
  }

  /** Opens a data folder, or starts one where there is an empty folder or none. */
  public static KbStore open(Path path) {
    return open(StoreLocation.folder(path));
  }

  /** Opens a store of the current format, or starts one. */
  public static KbStore open(StoreLocation location) {
    return open(location, null);
  }

  /**
   * Also opens a data folder of format 1: the upgrade then fills the empty store from the old
   * files, which stay. The folder has format 2 once that has returned; until then it starts afresh.
   */
  public static KbStore open(StoreLocation location, @Nullable Consumer<KbStore> upgrade) {
    if (location instanceof StoreLocation.Postgres database) {
      return new KbStore(location, new PostgresEngine(database, true));
    }
    SqliteEngine files =
        SqliteEngine.open(((StoreLocation.Folder) location).path(), upgrade != null);
    KbStore store = new KbStore(location, files);
    try {
      if (upgrade != null) {
        files.upgradeIfOld(() -> upgrade.accept(store));
      }
      return store;
    } catch (RuntimeException | Error e) {
      store.close();
      throw e;
    }
  }

  /** Opens a database only if it holds a store, so that a mistyped URL makes no tables. */
  public static KbStore openExisting(StoreLocation location) {
    return location instanceof StoreLocation.Postgres database
        ? new KbStore(database, new PostgresEngine(database, false))
        : open(location);
  }

  /** Whether a store was ever started in this folder. */
  public static boolean exists(Path path) {
    return DataFolder.isStore(path);
  }

  /** The format of a data folder, which is only read, and 0 for any other path. */
  public static int formatOf(Path path) {
    return exists(path)
        ? DurableFiles.call("cannot read " + path, () -> DataFolder.check(path, true))
        : 0;
  }

  /** Whether a knowledge base or a branch may have this name. Letter case matters in names. */
  public static boolean isName(String name) {
    return NAME.matcher(name).matches();
  }

  /** Refuses a name that no knowledge base may have. */
  public static void checkName(String name) {
    checkName(name, "knowledge base");
  }

  static void checkName(String name, String of) {
    if (!isName(name)) {
      throw new InputException(
          "the name of a "
              + of
              + " has 1 to 64 ASCII letters, digits, '.', '_' or '-', and starts with a letter or digit");
    }
  }

  public StoreLocation location() {
    return location;
  }

  /** Whether other servers may be writing to it too. */
  public boolean isShared() {
    return location instanceof StoreLocation.Postgres;
  }

  /** The names, sorted, with those of damaged knowledge bases. */
  public List<String> names() {
    return activity.during(engine::list).stream().map(KbIdentity::name).sorted().toList();
  }

  /** The main branch. Damage shows when it is used. */
  public Optional<StoredKb> find(String name) {
    return database(name).map(StoredKb::main);
  }

  /** Makes a knowledge base whose version 1 is the document. The name must be free. */
  public StoredKb create(String name, Document document, HistoryEntry entry) {
    KbIdentity kb = KbIdentity.fresh(name);
    activity.run(
        () ->
            engine.create(
                made ->
                    made.accept(
                        kb, sql -> KbImport.fill(sql, target -> target.first(document, entry)))));
    return StoredKb.main(database(kb));
  }

  /** Makes a knowledge base with a given history. It appears whole or not at all. */
  public void importKb(String name, Consumer<KbImport> contents) {
    importAll(importer -> importer.add(name, contents));
  }

  /** Makes knowledge bases that all appear, or none. Their names must be free. */
  public void importAll(Consumer<Importer> work) {
    activity.run(
        () ->
            engine.create(
                made ->
                    work.accept(
                        (name, contents) ->
                            made.accept(
                                KbIdentity.fresh(name), sql -> KbImport.fill(sql, contents)))));
  }

  /**
   * Shows a knowledge base as of one moment while commits go on, and tells whether there is one.
   */
  public boolean export(String name, Consumer<KbExport> reader) {
    return database(name)
        .map(kb -> kb.inspect(sql -> reader.accept(new KbExport(sql))))
        .orElse(false);
  }

  /** Removes a knowledge base with its history, damaged or not, and tells whether there was one. */
  public boolean delete(String name) {
    Optional<KbDatabase> kb = database(name);
    boolean deleted = kb.isPresent() && activity.during(() -> engine.delete(kb.get().identity()));
    kb.ifPresent(gone -> known.remove(name, gone));
    return deleted;
  }

  /** The knowledge bases in which this process has found damage, each with what it found. */
  public SortedMap<String, String> damaged() {
    SortedMap<String, String> causes = new TreeMap<>();
    known.forEach(
        (name, kb) ->
            kb.damage()
                .filter(cause -> database(name).equals(Optional.of(kb)))
                .ifPresent(cause -> causes.put(name, cause)));
    return causes;
  }

  /** Tells the listener, once each, of the knowledge bases that are set aside from now on. */
  public void onDamage(Consumer<DamagedKb> listener) {
    activity.onDamage(listener);
  }

  /**
   * Checks every row of a knowledge base and the digest of every version, and counts the versions.
   *
   * @throws DamagedKb at the first fault
   * @throws NoSuchElementException if there is no such knowledge base
   */
  public long verify(String name) {
    AtomicLong versions = new AtomicLong();
    Consumer<KbSql> check =
        sql -> {
          engine.checkStructure(sql);
          versions.set(KbVerifier.verify(sql));
        };
    if (!database(name).map(kb -> kb.inspect(check)).orElse(false)) {
      throw new NoSuchElementException("there is no knowledge base " + name);
    }
    return versions.get();
  }

  /** Streams every whole knowledge base with its history. See {@link BackupWriter}. */
  public void backup(OutputStream out) {
    new BackupWriter(this).writeTo(out);
  }

  /** Fills a data folder that has no knowledge base from a backup, and gives their names. */
  public static List<String> restore(Path archive, Path dataDir) {
    return restore(archive, StoreLocation.folder(dataDir));
  }

  /** See {@link BackupRestore#all}. */
  public static List<String> restore(Path archive, StoreLocation target) {
    return List.copyOf(BackupRestore.all(archive, () -> open(target)).versions().keySet());
  }

  /** Takes a free name in a data folder for a knowledge base that came to it damaged. */
  public void addDamaged(String name, String reason) {
    activity.run(() -> ((SqliteEngine) engine).addDamaged(KbIdentity.fresh(name), reason));
  }

  /** Frees the name of a damaged knowledge base, and says where what is left of it is kept. */
  String putAway(KbIdentity kb) {
    return activity.during(() -> engine.putAway(kb));
  }

  /**
   * If opening made the data folder a store and it is still empty, takes that back. Close it next.
   */
  public void undoStart() {
    if (engine instanceof SqliteEngine files) {
      files.undoStart();
    }
  }

  /** Waits for the work under way, and releases the folder or the connections. */
  @Override
  public void close() {
    activity.close();
    engine.close();
  }

  private Optional<KbDatabase> database(String name) {
    Optional<KbIdentity> kb =
        isName(name) ? activity.during(() -> engine.find(name)) : Optional.empty();
    if (kb.isEmpty()) {
      known.remove(name);
    }
    return kb.map(this::database);
  }

  private KbDatabase database(KbIdentity kb) {
    return known.compute(
        kb.name(),
        (name, before) ->
            before != null && before.identity().equals(kb)
                ? before
                : new KbDatabase(kb, engine, activity));
  }
}
