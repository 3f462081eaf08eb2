package org.ontoevolve.internal.store;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/**
 * Takes a knowledge base in the order of {@link KbExport}: the first version, main's other
 * versions, and then each branch followed by its own. Records may come at any point. What does not
 * make a history is refused with an {@link IllegalArgumentException}.
 */
public final class KbImport {
  private record Position(BranchSummary branch, VersionHeader header, PatchedGraph graph) {}

  private final KbSql sql;
  private final BranchRows branches;
  private final RecordRows records;
  private @Nullable Position at;

  private KbImport(KbSql sql) {
    this.sql = sql;
    branches = new BranchRows(sql);
    records = new RecordRows(sql);
  }

  static void fill(KbSql sql, Consumer<KbImport> contents) {
    sql.insertKb();
    KbImport target = new KbImport(sql);
    target.records.begin();
    contents.accept(target);
    target.endBranch();
    require(new BranchAncestry(sql).isWhole(), "a merge names a version that is missing");
  }

  /** Version 1 of main, which has a setup and no patch. Returns its digest. */
  public String first(Document document, VersionRecord version) {
    require(
        at == null && version.version().number() == 1 && version.setup() != null,
        "version 1 is missing or incomplete");
    VersionHeader header = VersionHeader.first(version.version(), document);
    VersionRows.insert(sql, BranchSummary.MAIN_ID, header, version, new byte[0]);
    new SnapshotRows(sql).insert(BranchSummary.MAIN_ID, 1, SnapshotCodec.encode(document));
    at = new Position(BranchSummary.main(1), header, new PatchedGraph(document));
    return header.digest();
  }

  /** Version 1 as made now. Its setup has the document's prefixes as well as its own. */
  void first(Document document, HistoryEntry entry) {
    KbSetup setup = Objects.requireNonNullElse(entry.setup(), KbSetup.DEFAULT);
    Map<String, String> prefixes = new HashMap<>(document.prefixes());
    prefixes.putAll(setup.prefixes());
    first(
        document,
        entry
            .withSetup(setup.withPrefixes(prefixes))
            .version(1, Instant.MIN, null, document.size()));
    entry.writesOn(BranchSummary.MAIN_ID, 1).forEach(records::write);
  }

  /**
   * The next version of the current branch. All of its patch must change something. Returns its
   * digest.
   */
  public String version(VersionRecord version) {
    Position last = position();
    long number = last.header().version().number() + 1;
    Patch patch = version.patch();
    if (patch == null || version.version().number() != number) {
      throw new IllegalArgumentException("version " + number + " is missing or incomplete");
    }
    require(
        last.graph().applyExactly(patch),
        "the patch of version " + number + " does not fit the version before it");
    long branch = last.branch().id();
    byte[] lines = PatchCodec.encode(patch);
    VersionHeader header = last.header().next(branch, version, lines);
    VersionRows.insert(sql, branch, header, version, lines);
    MergeSource merged = version.merged();
    if (merged != null) {
      records.write(BranchAncestry.note(branch, number, merged));
    }
    if (header.wantsSnapshot()) {
      new SnapshotRows(sql).insert(branch, number, SnapshotCodec.encode(last.graph().document()));
    }
    at = new Position(last.branch().withHead(number), header, last.graph());
    return header.digest();
  }

  /** Goes on with a branch other than main. Its versions, not this summary, decide its head. */
  public void branch(BranchSummary branch) {
    long lastId = position().branch().id();
    endBranch();
    long version = branch.fromVersion();
    BranchSummary origin =
        branches
            .find(branch.fromId())
            .filter(from -> version >= 1 && version <= from.head())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the start of the branch " + branch.name() + " is missing"));
    require(
        branch.id() > lastId
            && KbStore.isName(branch.name())
            && (branch.deleted() || branches.named(branch.name()).isEmpty()),
        "the name or id of a branch is invalid or repeated");
    sql.count(branch.id() - lastId);
    VersionRows rows = VersionRows.of(sql, origin);
    at =
        new Position(
            branch.withHead(version),
            rows.header(version),
            new PatchedGraph(rows.graph(version).document()));
  }

  public void record(StoredRecord record) {
    require(!record.kind().startsWith(BranchRows.OWN_KINDS), "a record has no valid kind");
    records.write(RecordWrite.put(record.kind(), record.key(), record.bytes()), record.written());
  }

  /** A receipt of the current branch. */
  public void receipt(IdempotencyReceipt receipt) {
    records.write(BranchRecords.RECEIPTS.write(branchId(), receipt.key(), receipt));
  }

  /** A continuous query of the current branch. */
  public void query(RegisteredQuery query) {
    records.write(BranchRecords.QUERIES.write(branchId(), query.name(), query));
  }

  private long branchId() {
    return at == null ? BranchSummary.MAIN_ID : at.branch().id();
  }

  private void endBranch() {
    branches.insert(position().branch());
  }

  private Position position() {
    if (at == null) {
      throw new IllegalArgumentException("version 1 is missing or incomplete");
    }
    return at;
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalArgumentException(fault);
    }
  }
}
