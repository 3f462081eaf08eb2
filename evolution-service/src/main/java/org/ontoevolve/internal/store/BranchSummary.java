package org.ontoevolve.internal.store;

import org.jspecify.annotations.Nullable;

/**
 * A branch. It shares the versions up to {@code fromVersion} with the one that it came from.
 *
 * @param id differs when a name is used again; main has 0
 * @param from the name of the branch that it came from, which may have been deleted; main has none
 * @param deleted whether it remains only because other branches share or have merged its versions
 */
public record BranchSummary(
    long id,
    String name,
    long head,
    long fromId,
    @Nullable String from,
    long fromVersion,
    boolean deleted) {
  static final long MAIN_ID = 0;

  static BranchSummary main(long head) {
    return new BranchSummary(MAIN_ID, StoredKb.MAIN, head, MAIN_ID, null, 0, false);
  }

  BranchSummary withHead(long number) {
    return new BranchSummary(id, name, number, fromId, from, fromVersion, deleted);
  }

  BranchSummary asDeleted() {
    return new BranchSummary(id, name, head, fromId, from, fromVersion, true);
  }
}
