package org.ontoevolve.internal.releases;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.operation.KbConstraints;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.HistoryEntry;
import org.ontoevolve.internal.store.KbSetup;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.StoredKb;
import org.ontoevolve.internal.store.VersionSummary;

/** Makes a stored knowledge base of releases. Nothing is written until all have been read. */
public final class ReleaseImport {
  private record Step(Patch patch, HistoryEntry entry) {}

  private String profile;
  private final String author;
  private final List<Step> later = new ArrayList<>();
  private Document first = Document.of(List.of(), Map.of());
  private @Nullable HistoryEntry creation;
  private @Nullable KbSetup setup;

  private ReleaseImport(String profile, String author) {
    this.profile = profile;
    this.author = author;
  }

  /** Stores each release as a version of a new knowledge base, and gives the versions. */
  public static List<VersionSummary> run(
      ReleaseSeries releases,
      Supplier<KbStore> target,
      String name,
      String profile,
      String author) {
    KbStore.checkName(name);
    KbConstraints.profile(profile);
    checkDates(releases.list());
    ReleaseImport work = new ReleaseImport(profile.toLowerCase(Locale.ROOT), author);
    releases.read(work::take);
    try (KbStore store = target.get()) {
      return work.write(store, name);
    }
  }

  /** A file without a date would count as today's, and so as later than those that follow it. */
  private static void checkDates(List<Release> releases) {
    List<Release> undated = releases.stream().filter(release -> release.date() == null).toList();
    if (!undated.isEmpty() && undated.size() < releases.size()) {
      Path file = undated.get(0).file();
      throw new InputException(
          file.toString(),
          0,
          "it has no date, and other files do; give one, as in 2024-05-17=" + file);
    }
  }

  private void take(Release release, Document document, Patch patch) {
    profile = KbConstraints.profile(profile).resolvedFor(document).profile();
    KbSetup next = new KbSetup(profile, List.of(), null, document.prefixes());
    HistoryEntry entry =
        HistoryEntry.of(
                creation == null ? "create" : "replace",
                author.isEmpty() ? release.author() : author,
                release.message())
            .withEffective(release.date());
    if (creation == null) {
      first = document;
      creation = entry.withSetup(next);
    } else {
      later.add(new Step(patch, next.equals(setup) ? entry : entry.withSetup(next)));
    }
    setup = next;
  }

  private List<VersionSummary> write(KbStore store, String name) {
    StoredKb kb = store.create(name, first, Objects.requireNonNull(creation));
    try {
      later.forEach(step -> kb.commit(step.patch(), step.entry()));
      return kb.versions(1, Integer.MAX_VALUE);
    } catch (RuntimeException | Error e) {
      store.delete(name);
      throw e;
    }
  }
}
