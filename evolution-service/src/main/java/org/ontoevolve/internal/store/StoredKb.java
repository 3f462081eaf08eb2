package org.ontoevolve.internal.store;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.time.Deadline;

/**
 * The history of one branch of a knowledge base; any thread may use it. Every read asks the
 * database, so keep the document that you read. A number that is no version, and any use after the
 * knowledge base or the branch was deleted, gives a {@link NoSuchElementException}.
 */
public final class StoredKb {
  /** The branch that every knowledge base has. */
  public static final String MAIN = "main";

  private final KbDatabase database;
  private final BranchHead head;

  private StoredKb(KbDatabase database, BranchHead head) {
    this.database = database;
    this.head = head;
  }

  static StoredKb main(KbDatabase database) {
    return new StoredKb(database, database.head(BranchSummary.MAIN_ID, MAIN));
  }

  public String name() {
    return database.identity().name();
  }

  /** Tells the knowledge base from an earlier or later one of the same name. */
  public String id() {
    return database.identity().id();
  }

  public String branchName() {
    return head.name();
  }

  /** Tells the branch from an earlier or later one of the same name. Backups keep it. */
  public long branchId() {
    return head.id();
  }

  /** The current quads, with the current setup's prefixes and the blank labels they came with. */
  public Document document() {
    return document(version().number());
  }

  /** The quads and prefixes of any version, checked against its digest. */
  public Document document(long number) {
    return head.document(number);
  }

  /** The latest version. */
  public VersionSummary version() {
    return read(rows -> head.latest(rows).version());
  }

  public Optional<VersionSummary> version(long number) {
    return number < 1 ? Optional.empty() : versions(number, 1).stream().findFirst();
  }

  /** At most {@code limit} versions, oldest first, from this number on. */
  public List<VersionSummary> versions(long from, int limit) {
    long first = Math.max(from, 1);
    return read(
        rows ->
            first > rows.head()
                ? List.of()
                : rows.headers(first, Math.min(rows.head(), first + limit - 1)).stream()
                    .map(VersionHeader::version)
                    .toList());
  }

  /** The digest of a version's quads, in hexadecimal. Equal graphs have equal digests. */
  public String digest(long number) {
    return read(rows -> rows.header(number).digest(), number);
  }

  /** What a version merged, if anything. */
  public Optional<MergeSource> merged(long number) {
    return read(rows -> Optional.ofNullable(rows.header(number).merged()), number);
  }

  /** Commits on whatever the head is. See {@link #commit(long, Patch, HistoryEntry)}. */
  public VersionSummary commit(Patch patch, HistoryEntry entry) {
    return withBranchLock(Deadline.none(), () -> commit(version().number(), patch, entry));
  }

  /**
   * For a caller that does not hold the head's document: the store reads it, and keeps it while
   * memory allows. See {@link #commit(long, HeldGraph, Patch, HistoryEntry)}.
   */
  public VersionSummary commit(long onVersion, Patch patch, HistoryEntry entry) {
    return head.commit(onVersion, null, patch, entry);
  }

  /**
   * Records the next version in one transaction, which is durable when this returns. The history
   * keeps only what the patch really changed. It waits while another writer has the branch's lock.
   *
   * @param before the graph of {@code onVersion}
   * @throws HeadMoved if the head is not {@code onVersion}
   * @throws RecordChanged if a record is not as a write of the entry expects
   */
  public VersionSummary commit(long onVersion, HeldGraph before, Patch patch, HistoryEntry entry) {
    return head.commit(onVersion, before, patch, entry);
  }

  /**
   * Does the work while only this thread, of all servers, can commit to the branch.
   *
   * @throws Deadline.Expired if the lock was not to be had in time
   */
  public <T> T withBranchLock(Deadline deadline, Supplier<T> work) {
    return head.locked(deadline, work);
  }

  /** What a version changed. The first adds all its quads. */
  public Patch patch(long number) {
    if (number != 1) {
      return read(rows -> rows.difference(number - 1, number), number);
    }
    Document first = document(1);
    return new Patch(List.of(), IntStream.range(0, first.size()).mapToObj(first::quad).toList());
  }

  /** The net patch from one version to another, which may be an earlier one. */
  public Patch difference(long from, long to) {
    return read(rows -> rows.difference(from, to), from, to);
  }

  public Optional<RequestText> request(long number) {
    return read(rows -> rows.request(number), number);
  }

  public Optional<String> report(long number) {
    return read(rows -> rows.report(number), number);
  }

  /** The setup in force at a version. */
  public KbSetup setup(long number) {
    return read(rows -> rows.setup(number), number);
  }

  public Optional<StoredKb> branch(String name) {
    return database.read(sql -> new BranchRows(sql).named(name)).map(this::handle);
  }

  /** All branches of the knowledge base: main, then the others by name. */
  public List<BranchSummary> branches() {
    return database.read(sql -> new BranchRows(sql).living());
  }

  /**
   * Starts a branch from a version of this one.
   *
   * @throws InputException if the name is taken, or is no name
   */
  public StoredKb startBranch(String name, long version) {
    KbStore.checkName(name, "branch");
    return handle(
        database.write(
            sql ->
                new BranchRows(sql.locked())
                    .start(name, head.rows(sql, version).branch(), version)));
  }

  /**
   * Removes a branch with its receipts and queries, and tells whether there was one. The versions
   * that other branches share or have merged stay.
   *
   * @throws InputException for main
   */
  public boolean deleteBranch(String name) {
    if (name.equals(MAIN)) {
      throw new InputException("the branch main cannot be deleted");
    }
    return branch(name).map(doomed -> doomed.head.delete()).orElse(false);
  }

  /** The latest version that the heads of both branches descend from, by commits or merges. */
  public BranchVersion commonBase(StoredKb other) {
    return commonBase(version().number(), other, other.version().number());
  }

  /** The same for a version of this branch and one of the other. */
  public BranchVersion commonBase(long version, StoredKb other, long otherVersion) {
    BranchSummary base =
        database.read(
            sql ->
                new BranchAncestry(sql)
                    .commonBase(
                        head.rows(sql, version).branch().withHead(version),
                        other.head.rows(sql, otherVersion).branch().withHead(otherVersion)));
    return new BranchVersion(
        new StoredKb(database, BranchHead.forReading(database, base)), base.head());
  }

  /** The records of the whole knowledge base. */
  public KbRecords records() {
    return new KbRecords(database);
  }

  public Optional<IdempotencyReceipt> receipt(String key) {
    return read(rows -> BranchRecords.RECEIPTS.get(rows.sql(), branchId(), key));
  }

  /** Keeps the answer to a request that made no version, in place of any other for its key. */
  public void record(IdempotencyReceipt receipt) {
    replace(BranchRecords.RECEIPTS, receipt.key(), receipt);
  }

  /** The continuous queries, by name. */
  public List<RegisteredQuery> registrations() {
    return read(rows -> BranchRecords.QUERIES.list(rows.sql(), branchId()));
  }

  public Optional<RegisteredQuery> registration(String name) {
    return read(rows -> BranchRecords.QUERIES.get(rows.sql(), branchId(), name));
  }

  /** Keeps a continuous query under a name, or with null none, and returns the one before. */
  public Optional<RegisteredQuery> register(String name, @Nullable RegisteredQuery query) {
    return replace(BranchRecords.QUERIES, name, query);
  }

  private <T> Optional<T> replace(BranchRecords<T> records, String key, @Nullable T value) {
    return database.write(
        sql -> {
          head.rows(sql.locked());
          Optional<T> before = records.get(sql, branchId(), key);
          new RecordRows(sql).write(records.write(branchId(), key, value));
          return before;
        });
  }

  private StoredKb handle(BranchSummary branch) {
    return new StoredKb(database, database.head(branch.id(), branch.name()));
  }

  /** Reads from the history, which must have these versions. */
  private <T> T read(Function<VersionRows, T> reading, long... numbers) {
    return database.read(sql -> reading.apply(head.rows(sql, numbers)));
  }
}
