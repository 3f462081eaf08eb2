package org.ontoevolve.internal.store;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Which versions descend from which, by commits and merges. A branch's own versions form a line, so
 * the ancestors of a version are told by the last of them on each branch.
 */
final class BranchAncestry {
  /** Merges are also kept as records, so that finding them reads no versions. */
  private static final String MERGES = BranchRows.OWN_KINDS + "merge";

  private final KbSql sql;
  private final Map<Long, BranchSummary> branches = new HashMap<>();
  private final Map<Long, NavigableMap<Long, MergeSource>> merges = new HashMap<>();

  BranchAncestry(KbSql sql) {
    this.sql = sql;
    new BranchRows(sql).all().forEach(branch -> branches.put(branch.id(), branch));
    for (StoredRecord note : new RecordRows(sql).list(MERGES, "")) {
      String[] key = note.key().split("/", 2);
      mergesInto(Long.parseLong(key[0]))
          .put(Long.parseLong(key[1]), StoreJson.read(note.text(), MergeSource.class));
    }
  }

  static RecordWrite note(long branch, long number, MergeSource source) {
    return RecordWrite.put(MERGES, branch + "/" + number, StoreJson.write(source));
  }

  /** Whether every version that was merged, or that a branch started from, is there. */
  boolean isWhole() {
    return merges.values().stream()
            .flatMap(line -> line.values().stream())
            .allMatch(source -> owns(source.branchId(), source.version()))
        && branches.values().stream()
            .allMatch(
                branch -> branch.from() == null || owns(branch.fromId(), branch.fromVersion()));
  }

  private boolean owns(long id, long number) {
    BranchSummary branch = branches.get(id);
    return branch != null && number > branch.fromVersion() && number <= branch.head();
  }

  /**
   * The branch, up to the version, that both heads descend from and that no other such version
   * descends from. Where merges have crossed there are several, and it is the one made last.
   */
  BranchSummary commonBase(BranchSummary one, BranchSummary other) {
    Map<Long, Long> theirs = ancestors(List.of(other));
    List<BranchSummary> common = new ArrayList<>();
    ancestors(List.of(one))
        .forEach(
            (id, last) -> {
              long shared = Math.min(last, theirs.getOrDefault(id, 0L));
              if (shared > branch(id).fromVersion()) {
                common.add(branch(id).withHead(shared));
              }
            });
    Set<Long> superseded = new HashSet<>();
    for (BranchSummary later : common) {
      Map<Long, Long> before = ancestors(List.of(later));
      common.stream()
          .filter(
              base -> base.id() != later.id() && before.getOrDefault(base.id(), 0L) >= base.head())
          .forEach(base -> superseded.add(base.id()));
    }
    return common.stream()
        .filter(base -> !superseded.contains(base.id()))
        .max(
            Comparator.comparing(
                    (BranchSummary base) ->
                        VersionRows.of(sql, base).header(base.head()).version().time())
                .thenComparing(BranchSummary::id))
        .orElseThrow(() -> new RowMismatch("its merges form a circle"));
  }

  /** For each branch, the last version that one of these heads descends from or is. */
  Map<Long, Long> ancestors(List<BranchSummary> heads) {
    Map<Long, Long> reached = new HashMap<>();
    Deque<BranchSummary> open = new ArrayDeque<>(heads);
    while (!open.isEmpty()) {
      BranchSummary next = open.pop();
      long known = reached.getOrDefault(next.id(), 0L);
      if (next.head() > known) {
        reached.put(next.id(), next.head());
        if (next.from() != null) {
          open.push(branch(next.fromId()).withHead(next.fromVersion()));
        }
        for (MergeSource source :
            mergesInto(next.id()).subMap(known, false, next.head(), true).values()) {
          open.push(branch(source.branchId()).withHead(source.version()));
        }
      }
    }
    return reached;
  }

  void forgetMergesAfter(long branch, long number) {
    for (long later : mergesInto(branch).tailMap(number, false).keySet()) {
      new RecordRows(sql).write(RecordWrite.delete(MERGES, branch + "/" + later));
    }
  }

  private NavigableMap<Long, MergeSource> mergesInto(long branch) {
    return merges.computeIfAbsent(branch, unused -> new TreeMap<>());
  }

  private BranchSummary branch(long id) {
    BranchSummary branch = branches.get(id);
    if (branch == null) {
      throw new RowMismatch("a branch that others descend from is missing");
    }
    return branch;
  }
}
