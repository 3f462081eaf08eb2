package org.ontoevolve.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;

/** The branches of a knowledge base. A record gives each name's id, so that none goes unnoticed. */
final class BranchRows {
  /** The kinds of record that the store keeps for itself start so. */
  static final String OWN_KINDS = ".";

  private static final String NAMES = OWN_KINDS + "branch";

  private final KbSql sql;

  BranchRows(KbSql sql) {
    this.sql = sql;
  }

  Optional<BranchSummary> find(long id) {
    return sql
        .query(
            "SELECT state FROM kb_branch WHERE kb = ? AND id = ?",
            (row, index) -> open(row.getBytes(1), id),
            id)
        .stream()
        .findFirst();
  }

  BranchSummary get(long id) {
    return find(id).orElseThrow(() -> new RowMismatch("the head of a branch is missing"));
  }

  /** The branch of this name, unless it was deleted. */
  Optional<BranchSummary> named(String name) {
    return name.equals(StoredKb.MAIN)
        ? Optional.of(get(BranchSummary.MAIN_ID))
        : new RecordRows(sql).get(NAMES, name).map(id -> get(Long.parseLong(id.text())));
  }

  /** Every branch by id, the deleted ones that remain included. */
  List<BranchSummary> all() {
    List<BranchSummary> all =
        sql.query(
            "SELECT id, state FROM kb_branch WHERE kb = ? ORDER BY id",
            (row, index) -> open(row.getBytes(2), row.getLong(1)));
    Set<String> names = new HashSet<>(new RecordRows(sql).times(NAMES, "").keySet());
    names.add(StoredKb.MAIN);
    List<String> living =
        all.stream().filter(branch -> !branch.deleted()).map(BranchSummary::name).toList();
    if (living.size() != names.size() || !names.equals(new HashSet<>(living))) {
      throw new RowMismatch("the head of a branch is missing");
    }
    return all;
  }

  List<BranchSummary> living() {
    return all().stream()
        .filter(branch -> !branch.deleted())
        .sorted(Comparator.comparing(branch -> branch.from() == null ? "" : branch.name()))
        .toList();
  }

  /** The branch that has a version of this one as its own, up to where this one leaves it. */
  BranchSummary owner(BranchSummary branch, long number) {
    BranchSummary owner = branch;
    while (number <= owner.fromVersion() && owner.id() != BranchSummary.MAIN_ID) {
      owner = get(owner.fromId()).withHead(owner.fromVersion());
    }
    return owner;
  }

  /** The caller has the lock. */
  BranchSummary start(String name, BranchSummary from, long version) {
    if (named(name).isPresent()) {
      throw new InputException(sql.kb().name() + " has a branch " + name + " already");
    }
    BranchSummary branch =
        new BranchSummary(
            sql.writes(), name, version, owner(from, version).id(), from.name(), version, false);
    insert(branch);
    return branch;
  }

  void insert(BranchSummary branch) {
    sql.update(
        "INSERT INTO kb_branch (kb, id, base, head, state) VALUES (?, ?, ?, ?, ?)",
        branch.id(),
        branch.fromVersion(),
        branch.head(),
        state(branch));
    if (branch.id() != BranchSummary.MAIN_ID && !branch.deleted()) {
      new RecordRows(sql).write(RecordWrite.put(NAMES, branch.name(), Long.toString(branch.id())));
    }
  }

  /**
   * Changes a branch's row if it still is as given, and tells whether it was.
   *
   * @param turn a condition of SQL that waits for the writer's turn, or nothing
   */
  boolean replace(BranchSummary before, BranchSummary after, String turn) {
    return sql.connection()
            .update(
                "UPDATE kb_branch SET head = ?, state = ? WHERE kb = ? AND id = ? AND state = ?"
                    + turn,
                after.head(),
                state(after),
                sql.kb().id(),
                before.id(),
                state(before))
        == 1;
  }

  /** Deletes a branch, and then every version that no living branch descends from. */
  boolean delete(long id, String turn) {
    sql.update("UPDATE kb_branch SET head = head WHERE kb = ? AND id = ?" + turn, id);
    sql.locked();
    BranchSummary doomed = find(id).filter(branch -> !branch.deleted()).orElse(null);
    if (doomed == null) {
      return false;
    }
    replace(doomed, doomed.asDeleted(), "");
    new RecordRows(sql).write(RecordWrite.delete(NAMES, doomed.name()));
    BranchRecords.RECEIPTS.clear(sql, id);
    BranchRecords.QUERIES.clear(sql, id);
    BranchAncestry ancestry = new BranchAncestry(sql);
    Map<Long, Long> needed = ancestry.ancestors(living());
    for (BranchSummary branch : all()) {
      if (branch.deleted()) {
        long kept = needed.getOrDefault(branch.id(), branch.fromVersion());
        ancestry.forgetMergesAfter(branch.id(), kept);
        trim(branch, kept);
      }
    }
    return true;
  }

  private void trim(BranchSummary branch, long kept) {
    if (kept < branch.head()) {
      sql.update(
          "DELETE FROM kb_version WHERE kb = ? AND branch = ? AND number > ?", branch.id(), kept);
      new SnapshotRows(sql).deleteAfter(branch.id(), kept);
      replace(branch, branch.withHead(kept), "");
      // The progress must not fall with the head.
      sql.count(branch.head() - kept);
    }
    if (kept == branch.fromVersion()) {
      sql.update("DELETE FROM kb_branch WHERE kb = ? AND id = ?", branch.id());
    }
  }

  /** Plain words, since no name has a space and each commit writes this. */
  private byte[] state(BranchSummary branch) {
    String words =
        branch.name()
            + " "
            + branch.head()
            + " "
            + branch.fromId()
            + " "
            + Objects.toString(branch.from(), "")
            + " "
            + branch.fromVersion()
            + " "
            + branch.deleted();
    return sql.seal(words.getBytes(UTF_8), "branch", branch.id());
  }

  private BranchSummary open(byte @Nullable [] state, long id) {
    String[] words =
        new String(sql.open(state, () -> "the head of a branch", "branch", id), UTF_8)
            .split(" ", -1);
    return new BranchSummary(
        id,
        words[0],
        Long.parseLong(words[1]),
        Long.parseLong(words[2]),
        words[3].isEmpty() ? null : words[3],
        Long.parseLong(words[4]),
        Boolean.parseBoolean(words[5]));
  }
}
