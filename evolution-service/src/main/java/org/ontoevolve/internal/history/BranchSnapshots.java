package org.ontoevolve.internal.history;

import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.operation.PatchSequence;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.BranchSummary;
import org.ontoevolve.internal.store.KbSetup;
import org.ontoevolve.internal.store.StoredKb;

/** Gives a branch the index of main with a patch on it, so that it costs only its changes. */
final class BranchSnapshots {
  private BranchSnapshots() {}

  /** A version of a branch. Only another setup than main's takes an index of its own. */
  static KbSnapshot derive(VersionTimeline main, StoredKb branch, long version) {
    KbSnapshot loaded = main.head();
    long shared = lastShared(main, loaded.version(), branch);
    Patch patch =
        PatchSequence.of(
            main.difference(loaded.version(), shared), branch.difference(shared, version));
    KbSetup setup = branch.setup(version);
    LoadedKb kb = loaded.knowledgeBase();
    return setup.withSource(loaded.setup().source()).equals(loaded.setup())
        ? new KbSnapshot(version, kb.apply(patch), setup)
        : loaded.sibling(main, version, kb.document().apply(patch), setup);
  }

  /** The last version, up to a limit, that a branch had in common with main when it started. */
  static long lastShared(VersionTimeline main, long limit, StoredKb branch) {
    long shared = Math.min(limit, start(branch));
    // A branch of a branch parted from main before it started. All have the same first version.
    while (shared > 1
        && !(branch.version(shared).equals(main.stored().version(shared))
            && branch.digest(shared).equals(main.stored().digest(shared)))) {
      shared--;
    }
    return shared;
  }

  private static long start(StoredKb branch) {
    return branch.branches().stream()
        .filter(each -> each.id() == branch.branchId())
        .mapToLong(BranchSummary::fromVersion)
        .findAny()
        .orElseThrow();
  }
}
