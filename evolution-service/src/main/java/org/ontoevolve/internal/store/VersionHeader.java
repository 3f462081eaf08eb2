package org.ontoevolve.internal.store;

import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/**
 * What a version's row says besides its texts, and all that the next commit needs to know of it.
 *
 * @param parent the branch that has the version before it as its own
 * @param branch the branch that has this one as its own
 * @param size how many quads the graph has
 * @param setup the number of the version that brought the setup in force
 * @param replay the work of loading it from the branch's last snapshot or its start, in quads; 0
 *     where a snapshot is due
 * @param stamp a random number, by which a writer knows its own commit after a lost connection
 */
record VersionHeader(
    VersionSummary version,
    long branch,
    long parent,
    @Nullable MergeSource merged,
    String digest,
    int size,
    long setup,
    long replay,
    long stamp) {
  /** Reading a row costs about as much as applying this many quads. */
  static final int ROW_WORK = 4;

  static VersionHeader first(VersionSummary version, Document document) {
    long main = BranchSummary.MAIN_ID;
    return new VersionHeader(
        version, main, main, null, GraphDigest.of(document), document.size(), 1, 0, 0);
  }

  /**
   * The work of replay at which a snapshot is due. As it grows with the graph, snapshots add a
   * constant share to each changed quad. A branch counts only its own work, so it starts no copy.
   */
  static long replayLimit(int size) {
    return Math.max(size / 8, 2000);
  }

  VersionHeader next(long onBranch, VersionRecord next, byte[] patch) {
    Patch quads = Objects.requireNonNull(next.patch());
    int added = quads.added().size();
    int deleted = quads.deleted().size();
    int newSize = size + added - deleted;
    long work = (onBranch == branch ? replay : 0) + ROW_WORK + added + deleted;
    return new VersionHeader(
        next.version(),
        onBranch,
        branch,
        next.merged(),
        GraphDigest.after(digest, patch),
        newSize,
        next.setup() == null ? setup : next.version().number(),
        work > replayLimit(newSize) ? 0 : work,
        ThreadLocalRandom.current().nextLong());
  }

  boolean wantsSnapshot() {
    return replay == 0;
  }
}
