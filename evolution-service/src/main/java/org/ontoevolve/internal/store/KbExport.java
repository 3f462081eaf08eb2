package org.ontoevolve.internal.store;

import java.util.List;
import java.util.function.Consumer;
import org.ontoevolve.internal.rdf.Document;

/** A knowledge base as of one moment, good until {@link KbStore#export} returns. */
public final class KbExport {
  private final KbSql sql;

  KbExport(KbSql sql) {
    this.sql = sql;
  }

  /** Main, then the others as they were started, with deleted ones whose versions others need. */
  public List<BranchSummary> branches() {
    return new BranchRows(sql).all();
  }

  public Document document(BranchSummary branch, long number) {
    return VersionRows.of(sql, branch).graph(number).document();
  }

  public String digest(BranchSummary branch, long number) {
    return VersionRows.of(sql, branch).header(number).digest();
  }

  /** The versions that a branch does not share with the one it came from, oldest first. */
  public void forEachVersion(BranchSummary branch, Consumer<VersionRecord> action) {
    VersionRows.of(sql, branch).forEachOwn((header, version) -> action.accept(version));
  }

  /** Every record but the transient ones, with the receipts and queries of all branches. */
  public void forEachRecord(Consumer<StoredRecord> action) {
    new RecordRows(sql)
        .forEach(
            record -> {
              if (!record.isTransient() && !record.kind().startsWith(BranchRows.OWN_KINDS)) {
                action.accept(record);
              }
            });
  }

  public List<RegisteredQuery> queries(BranchSummary branch) {
    return BranchRecords.QUERIES.list(sql, branch.id());
  }

  public List<IdempotencyReceipt> receipts(BranchSummary branch) {
    return BranchRecords.RECEIPTS.list(sql, branch.id());
  }
}
