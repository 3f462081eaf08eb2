package org.ontoevolve.internal.history;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.store.RecordWrite;
import org.ontoevolve.internal.store.StoredKb;

/**
 * Closes a branch to changes. One record holds the branch's latest commit or its closing, and both
 * are written only if it is as they read it. So of a commit and a closing that race, on whichever
 * servers, one fails, and no acknowledged commit lies beyond the version that was closed.
 */
public final class BranchSeal {
  private static final String KIND = "branch-seal";
  private static final String CLOSED = "closed";

  private BranchSeal() {}

  /**
   * What the commit of a version must write.
   *
   * @throws RefusedRequest if the branch is closed
   */
  static List<RecordWrite> passedBy(StoredKb branch, long version) {
    if (branch.branchName().equals(StoredKb.MAIN)) {
      return List.of();
    }
    String now = read(branch);
    if (CLOSED.equals(now)) {
      throw new RefusedRequest(
          RefusedRequest.Reason.CONFLICT,
          "the branch '%s' takes no more changes, since its proposal is closed; start another from it"
              .formatted(branch.branchName()));
    }
    return List.of(write(branch, Long.toString(version)).expecting(now));
  }

  /** The write that closes a branch at a version, unless it is closed or has gone further. */
  public static Optional<RecordWrite> closing(StoredKb branch, long version) {
    String now = read(branch);
    return now == null || now.equals(Long.toString(version))
        ? Optional.of(write(branch, CLOSED).expecting(now))
        : Optional.empty();
  }

  private static @Nullable String read(StoredKb branch) {
    return branch.records().text(KIND, Long.toString(branch.branchId())).orElse(null);
  }

  private static RecordWrite write(StoredKb branch, String text) {
    return RecordWrite.put(KIND, Long.toString(branch.branchId()), text);
  }
}
