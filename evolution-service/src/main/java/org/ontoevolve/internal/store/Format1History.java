package org.ontoevolve.internal.store;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/**
 * A history as format 1 kept it, in a folder or a backup: the last version's quads, and the patches
 * that led there. Undoing them gives version 1. Each patch must fit exactly and have the size that
 * its version states, so a quad that was lost or gained shows.
 */
public final class Format1History {
  private final long versions;
  private final LongFunction<VersionRecord> records;
  private final Document first;

  /** What does not make a history is refused with an {@link IllegalArgumentException}. */
  public Format1History(Collection<Quad> last, long versions, LongFunction<VersionRecord> records) {
    this.versions = versions;
    this.records = records;
    Set<Quad> quads = new HashSet<>(last);
    for (long number = versions; number > 1; number--) {
      VersionRecord version = records.apply(number);
      Patch patch = version.patch();
      if (patch == null || !isVersion(version, number)) {
        throw incomplete(number);
      }
      if (patch.added().size() != version.version().added()
          || patch.deleted().size() != version.version().deleted()
          || !patch.added().stream().allMatch(quads::remove)
          || !patch.deleted().stream().allMatch(quads::add)) {
        throw new IllegalArgumentException(
            "the history does not add up to the quads: the patch of version "
                + number
                + " does not fit them");
      }
    }
    VersionRecord start = versions < 1 ? null : records.apply(1);
    if (start == null || start.setup() == null || !isVersion(start, 1)) {
      throw incomplete(1);
    }
    if (quads.size() != start.version().added()) {
      throw new IllegalArgumentException(
          "the history does not add up to the quads: version 1 had "
              + start.version().added()
              + ", and "
              + quads.size()
              + " are there");
    }
    first = Document.of(quads, start.setup().prefixes());
  }

  public long versions() {
    return versions;
  }

  public Document first() {
    return first;
  }

  /** Writes every version, and tells the number of each that is written. */
  public void copyTo(KbImport target, LongConsumer progress) {
    target.first(first, records.apply(1));
    for (long number = 2; number <= versions; number++) {
      target.version(records.apply(number));
      progress.accept(number);
    }
  }

  private static boolean isVersion(VersionRecord version, long number) {
    return version.version() != null && version.version().number() == number;
  }

  private static IllegalArgumentException incomplete(long number) {
    return new IllegalArgumentException("version " + number + " is missing or incomplete");
  }
}
