package org.ontoevolve.internal.store.format1;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.BranchSummary;
import org.ontoevolve.internal.store.KbExport;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.StoreException;
import org.ontoevolve.internal.store.VersionRecord;

/** Writes one knowledge base of format 1 to a store, and reads it back against the old one. */
final class Format1Copy {
  private static final long PROGRESS_NANOS = TimeUnit.SECONDS.toNanos(3);

  private final Format1Kb old;
  private final String name;
  private final Consumer<String> log;
  private long lastShown = System.nanoTime();

  Format1Copy(Format1Kb old, String name, Consumer<String> log) {
    this.old = old;
    this.name = name;
    this.log = log;
  }

  void writeTo(KbStore store) {
    store.importKb(
        name,
        target -> {
          log.accept(
              "writing "
                  + old.history().versions()
                  + " versions and "
                  + old.last().size()
                  + " quads");
          old.history().copyTo(target, number -> show("writing", number));
          old.receipts().forEach(target::receipt);
          old.queries().forEach(target::query);
        });
    try {
      log.accept("checking");
      store.verify(name);
      require(store.export(name, this::compare), "its name");
    } catch (RuntimeException | Error e) {
      store.delete(name);
      throw e;
    }
  }

  /**
   * The store has checked that each graph follows from the first by the patches, so all are equal.
   */
  private void compare(KbExport copy) {
    BranchSummary main = copy.branches().get(0);
    require(main.head() == old.history().versions(), "the number of versions");
    copy.forEachVersion(
        main,
        version -> {
          long number = version.version().number();
          require(parts(version).equals(parts(old.version(number))), "version " + number);
          show("checking", number);
        });
    Document last = copy.document(main, main.head());
    Set<Quad> expected = new HashSet<>(old.last());
    require(
        last.size() == expected.size()
            && IntStream.range(0, last.size()).mapToObj(last::quad).allMatch(expected::remove),
        "the quads");
    require(
        Set.copyOf(copy.receipts(main)).equals(Set.copyOf(old.receipts())), "the idempotency keys");
    require(Set.copyOf(copy.queries(main)).equals(Set.copyOf(old.queries())), "the queries");
  }

  private static List<@Nullable Object> parts(VersionRecord version) {
    Patch patch = Objects.requireNonNullElse(version.patch(), Patch.EMPTY);
    return Arrays.asList(
        version.version(),
        Set.copyOf(patch.deleted()),
        Set.copyOf(patch.added()),
        version.request(),
        version.report(),
        version.setup());
  }

  private void require(boolean same, String part) {
    if (!same) {
      throw new StoreException("the copy of " + name + " differs from the old store in " + part);
    }
  }

  private void show(String work, long number) {
    if (System.nanoTime() - lastShown > PROGRESS_NANOS) {
      log.accept(work + " version " + number + " of " + old.history().versions());
      lastShown = System.nanoTime();
    }
  }
}
