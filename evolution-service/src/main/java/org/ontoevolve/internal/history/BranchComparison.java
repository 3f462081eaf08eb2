package org.ontoevolve.internal.history;

import java.util.List;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.store.BranchVersion;
import org.ontoevolve.internal.store.KbSetup;
import org.ontoevolve.internal.store.VersionSummary;

/**
 * A version of a branch, against the latest version that it has in common with its target.
 *
 * @param version that of the source
 */
public record BranchComparison(
    VersionTimeline target, VersionTimeline source, long version, BranchVersion base) {

  public static BranchComparison of(
      VersionTimeline target, long targetVersion, VersionTimeline source, long version) {
    return new BranchComparison(
        target,
        source,
        version,
        source.read(kb -> target.stored().commonBase(targetVersion, kb, version)));
  }

  /** The base's triples. Mostly a branch in memory has that version, and nothing is read whole. */
  public Document baseDocument() {
    return List.of(target, source).stream()
        .filter(line -> line.stored().branchId() == base.branch().branchId())
        .findFirst()
        .map(line -> line.document(base.version()))
        .orElseGet(base::document);
  }

  KbSetup baseSetup() {
    return base.branch().setup(base.version());
  }

  /** The parts of the setup that the source has changed. */
  public List<String> setupChanges() {
    return new SetupMerge(baseSetup(), baseSetup(), source.setup(version), null).taken;
  }

  /** The source's versions since it parted from the target. */
  public List<VersionSummary> ownVersions() {
    return source.versions(
        source.read(kb -> BranchSnapshots.lastShared(target, target.version(), kb)) + 1, version);
  }

  /** Whether the source has nothing new. */
  boolean isEmpty() {
    return base.branch().digest(base.version()).equals(source.read(kb -> kb.digest(version)))
        && setupChanges().isEmpty();
  }
}
