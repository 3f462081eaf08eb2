package org.ontoevolve.internal.benchmark.service;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.MarkdownTable;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.HistoryEntry;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.StoreLocation;
import org.ontoevolve.internal.store.StoredKb;

/** Times the store alone: commits against bare transactions, and opening against reading a file. */
final class StoreCosts {
  private static final int REPEATS = 5;
  private static final int OLD_VERSIONS = 10;
  private static final HistoryEntry ENTRY = HistoryEntry.of("change", "editor", "A small change");

  private final Path file;
  private final int versions;
  private final BenchmarkReport report;
  private final Document first;
  private final List<Patch> patches = new ArrayList<>();
  private final MarkdownTable table =
      new MarkdownTable(
          "database",
          "commit",
          "bare transaction",
          "commit with a key",
          "reading the file",
          "opening the head",
          "slowest old version",
          "starting a branch");

  StoreCosts(Path file, int versions, BenchmarkReport report) {
    this.file = file;
    this.versions = versions;
    this.report = report;
    first = read();
    List<Integer> rows = new ArrayList<>(IntStream.range(0, first.size()).boxed().toList());
    if (rows.isEmpty()) {
      throw new InputException(file + " has no triples");
    }
    Collections.shuffle(rows, new Random(1));
    // No patch undoes another, so none of the history cancels out when it is loaded.
    for (int number = 0; number < versions; number++) {
      Quad old = first.quad(rows.get(number % rows.size()));
      Node term = NodeFactory.createURI("urn:benchmark:" + number);
      patches.add(
          new Patch(
              List.of(old),
              List.of(
                  Quad.create(Quad.defaultGraphIRI, term, RDFS.Nodes.subClassOf, old.getSubject()),
                  Quad.create(
                      Quad.defaultGraphIRI,
                      term,
                      RDFS.Nodes.label,
                      NodeFactory.createLiteralString("term " + number)))));
    }
  }

  void measure(String database, StoreLocation location, BareTransactions bare) throws SQLException {
    List<Double> ours = new ArrayList<>();
    List<Double> theirs = new ArrayList<>();
    List<Double> keyed = new ArrayList<>();
    List<Double> branching = new ArrayList<>();
    try (KbStore store = KbStore.open(location)) {
      StoredKb kb = store.create("go", first, HistoryEntry.of("create", "", ""));
      long version = 1;
      for (Patch patch : patches) {
        long start = System.nanoTime();
        kb.commit(version++, patch, ENTRY);
        ours.add(TimeStatistics.since(start));
        start = System.nanoTime();
        bare.insert(patch);
        theirs.add(TimeStatistics.since(start));
        report.tick(database + ": version " + FigureFormat.count(version));
      }
      for (int trial = 0; trial < REPEATS; trial++) {
        String name = "draft" + trial;
        branching.add(time(() -> kb.startBranch(name, 1)));
      }
      StoredKb draft = kb.branch("draft0").orElseThrow();
      for (int step = 0; step < Math.min(versions, 1000); step++) {
        int number = step;
        keyed.add(
            time(
                () ->
                    draft.commit(
                        number + 1L, patches.get(number), ENTRY.withKey("key" + number, "print"))));
      }
    }
    target(
        database + ": a commit costs at most 1.5× a bare transaction",
        median(ours),
        median(theirs),
        1.5);
    List<Double> opening = opening(database, location);
    table.row(
        Stream.concat(
                Stream.of(database),
                Stream.of(
                        median(ours),
                        median(theirs),
                        median(keyed),
                        opening.get(0),
                        opening.get(1),
                        opening.get(2),
                        median(branching))
                    .map(FigureFormat::time))
            .toArray());
  }

  /** The times to read the file, to open the head, and to open the slowest of some old versions. */
  private List<Double> opening(String database, StoreLocation location) {
    List<Double> reads = new ArrayList<>();
    List<Double> heads = new ArrayList<>();
    for (int trial = 0; trial < REPEATS; trial++) {
      reads.add(timeAfterCollecting(this::read));
      heads.add(timeAfterCollecting(() -> open(location, versions + 1L)));
    }
    double slowest = 0;
    for (int step = 0; step <= OLD_VERSIONS; step++) {
      long version = Math.max(1, (long) versions * step / OLD_VERSIONS);
      report.tick(database + ": opening version " + FigureFormat.count(version));
      slowest =
          Math.max(
              slowest,
              median(
                  Stream.generate(() -> timeAfterCollecting(() -> open(location, version)))
                      .limit(3)
                      .toList()));
    }
    if (open(location, versions + 1L).size()
        != Math.max(0, first.size() - versions) + 2 * versions) {
      report.wrong("The last version on " + database + " is not what was committed.");
    }
    target(
        database + ": opening the head costs at most 1.5× reading the file",
        median(heads),
        median(reads),
        1.5);
    target(
        database + ": opening an old version costs at most 2× reading the file",
        slowest,
        median(reads),
        2);
    return List.of(median(reads), median(heads), slowest);
  }

  void tabulate() {
    report.paragraph("The first version has " + FigureFormat.count(first.size()) + " triples.");
    report.table(table);
  }

  private Document read() {
    return RdfReader.read(List.of(file), warning -> {});
  }

  private static Document open(StoreLocation location, long version) {
    try (KbStore store = KbStore.open(location)) {
      return store.find("go").orElseThrow().document(version);
    }
  }

  private void target(String claim, double ours, double theirs, double limit) {
    report.target(claim, FigureFormat.ratio(ours / theirs), ours <= limit * theirs);
  }

  private static double timeAfterCollecting(Runnable work) {
    System.gc();
    return time(work);
  }

  private static double time(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return TimeStatistics.since(start);
  }

  private static double median(List<Double> times) {
    return TimeStatistics.of(times, seconds -> seconds).median();
  }
}
