package org.ontoevolve.internal.benchmark.damage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.internal.benchmark.generate.GeneratedKbKind;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.BranchSummary;
import org.ontoevolve.internal.store.HistoryEntry;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.RegisteredQuery;
import org.ontoevolve.internal.store.StoredKb;
import org.ontoevolve.internal.store.StoredRecord;

/** A history with every kind of row that a store has, and every way to read one. */
final class SampleHistory {
  private static final String KIND = "comment";
  private static final int RECORDS = 12;

  private SampleHistory() {}

  /** Makes a knowledge base with two more branches, one of them merged. */
  static StoredKb start(KbStore store, String name, int versions, Random random) {
    Document document = GeneratedKbKind.CIDOC.generate(1, random.nextLong());
    StoredKb main = store.create(name, document, HistoryEntry.of("create", "editor", "upload"));
    commit(main, versions / 4, random);
    StoredKb merged = main.startBranch("merged", main.version().number());
    commit(merged, versions / 8, random);
    main.commit(
        patch(main, random),
        HistoryEntry.of("merge", "editor", "merge").withMerged(merged, merged.version().number()));
    commit(main.startBranch("open", 2), versions / 8, random);
    return main;
  }

  /** Adds versions, and after them records and a query, so that the last writes are no commits. */
  static void extend(StoredKb main, int versions, Random random) {
    commit(main, versions, random);
    for (int record = 0; record < RECORDS; record++) {
      main.records().put(KIND, "c" + record, text(random, 1 << record));
    }
    main.records().delete(KIND, "c" + random.nextInt(RECORDS));
    String query = "SELECT * { ?s ?p '" + text(random, 1) + "' }";
    main.register(
        "q", new RegisteredQuery("q", query, Map.of(), false, List.of("new"), null, null));
  }

  private static void commit(StoredKb branch, int versions, Random random) {
    for (int made = 0; made < versions; made++) {
      branch.commit(
          patch(branch, random),
          HistoryEntry.of("change", "editor", text(random, 3))
              .withRequest(text(random, 20), "text/plain")
              .withReport("{\"note\":\"" + text(random, 60) + "\"}")
              .withKey("key" + (branch.version().number() + 1), text(random, 1)));
    }
  }

  private static Patch patch(StoredKb branch, Random random) {
    Document head = branch.document();
    List<Quad> added = new ArrayList<>();
    for (int count = 1 + random.nextInt(40); count > 0; count--) {
      added.add(
          Quad.create(
              Quad.defaultGraphIRI,
              head.quad(random.nextInt(head.size())).getSubject(),
              RDFS.Nodes.comment,
              NodeFactory.createLiteralString(text(random, 4))));
    }
    return new Patch(List.of(head.quad(random.nextInt(head.size()))), added);
  }

  private static String text(Random random, int words) {
    return String.join(" ", random.longs(words).mapToObj(Long::toHexString).toList());
  }

  /** Each read by its name. Its answers can be compared with {@code equals}. */
  static Map<String, Function<StoredKb, Object>> reads(StoredKb whole) {
    Map<String, Function<StoredKb, Object>> reads = new LinkedHashMap<>();
    reads.put("the branches", StoredKb::branches);
    reads.put("the keys of the records", kb -> kb.records().keys(KIND, ""));
    reads.put(
        "the records", kb -> kb.records().list(KIND, "").stream().map(StoredRecord::text).toList());
    for (int record = 0; record < RECORDS; record++) {
      String key = "c" + record;
      reads.put("record " + key, kb -> kb.records().text(KIND, key));
    }
    for (BranchSummary branch : whole.branches()) {
      branchReads(branch.head())
          .forEach(
              (what, read) ->
                  reads.put(
                      what + " of " + branch.name(), kb -> kb.branch(branch.name()).map(read)));
      reads.put(
          "the merge base of " + branch.name(),
          kb -> kb.branch(branch.name()).map(other -> kb.commonBase(other).version()));
    }
    return reads;
  }

  private static Map<String, Function<StoredKb, Object>> branchReads(long head) {
    Map<String, Function<StoredKb, Object>> reads = new LinkedHashMap<>();
    reads.put("the head", StoredKb::version);
    reads.put("the history", kb -> kb.versions(1, 10_000));
    reads.put("the queries", StoredKb::registrations);
    reads.put("the query", kb -> kb.registration("q"));
    for (long version = 1; version <= head; version++) {
      long number = version;
      reads.put("graph " + number, kb -> contents(kb.document(number)));
      reads.put("patch " + number, kb -> kb.patch(number));
      reads.put("request " + number, kb -> kb.request(number));
      reads.put("report " + number, kb -> kb.report(number));
      reads.put("setup " + number, kb -> kb.setup(number));
      reads.put("receipt " + number, kb -> kb.receipt("key" + number));
      reads.put(
          "version " + number,
          kb -> List.of(kb.version(number), kb.digest(number), kb.merged(number)));
    }
    return reads;
  }

  private static Object contents(Document document) {
    return List.of(
        document.prefixes(),
        IntStream.range(0, document.size()).mapToObj(document::quad).collect(Collectors.toSet()));
  }
}
