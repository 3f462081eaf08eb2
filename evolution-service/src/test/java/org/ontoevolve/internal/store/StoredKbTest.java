package org.ontoevolve.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.store.Samples.CHANGE;
import static org.ontoevolve.internal.store.Samples.CREATE_ENTRY;
import static org.ontoevolve.internal.store.Samples.document;
import static org.ontoevolve.internal.store.Samples.iri;
import static org.ontoevolve.internal.store.Samples.quads;
import static org.ontoevolve.internal.store.Samples.stateAt;
import static org.ontoevolve.internal.store.Samples.step;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.TypedLiterals;

class StoredKbTest {
  private static final String XSD = "http://www.w3.org/2001/XMLSchema#";

  @TempDir Path data;

  /** Quads that a store of values, or of UTF-8, or with special graph names, would change. */
  static List<Quad> awkwardQuads() {
    Node subject = iri("x");
    List<Node> terms =
        List.of(
            iri("a b>\\u0041\ud800"),
            NodeFactory.createURI("_:x"),
            NodeFactory.createURI("urn:ontoevolve:history"),
            Quad.unionGraph,
            NodeFactory.createBlankNode("b0"),
            NodeFactory.createBlankNode("a b\\"));
    List<Node> literals =
        List.of(
            TypedLiterals.of("01", XSD + "integer"),
            TypedLiterals.of("1", XSD + "integer"),
            TypedLiterals.of("1", XSD + "int"),
            TypedLiterals.of("1.50", XSD + "decimal"),
            TypedLiterals.of("1e0", XSD + "double"),
            TypedLiterals.of("1", XSD + "boolean"),
            TypedLiterals.of("one", XSD + "integer"),
            TypedLiterals.of("2020-01-01T00:00:00.12345678901234567890+00:00", XSD + "dateTime"),
            TypedLiterals.of("x", "http://example.org/my type"),
            TypedLiterals.of("x", "http://www.w3.org/1999/02/22-rdf-syntax-ns#langString"),
            NodeFactory.createLiteralLang("x", "en"),
            NodeFactory.createLiteralLang("x", "x-Private-1"),
            NodeFactory.createLiteralLang("x", "i-klingon"),
            NodeFactory.createLiteralDirLang("x", "en", "rtl"),
            NodeFactory.createLiteralDirLang("x", "en", "ltr"));
    List<Quad> quads = new ArrayList<>();
    Stream.of(
            terms.stream(),
            literals.stream(),
            Stream.of(
                    "",
                    "x",
                    "\"x\"@en",
                    "\0 \\n\r\n\t\\",
                    "\ud800",
                    "\udc00",
                    "?",
                    "😀\uffff\u2028")
                .map(NodeFactory::createLiteralString))
        .flatMap(stream -> stream)
        .forEach(object -> quads.add(Quad.create(Quad.defaultGraphIRI, subject, iri("p"), object)));
    terms.forEach(term -> quads.add(Quad.create(term, term, iri("p"), subject)));
    return quads;
  }

  @ParameterizedTest
  @EnumSource
  void everyTermComesBackAsItWasTypedAfterARestart(TestDatabase database) {
    StoreLocation location = database.fresh(data);
    List<Quad> quads = new ArrayList<>(awkwardQuads());
    quads.add(
        Quad.create(
            Quad.defaultGraphIRI,
            iri("x"),
            iri("p"),
            NodeFactory.createLiteralString("é".repeat(1_000_000))));
    try (KbStore store = KbStore.open(location)) {
      StoredKb kb = store.create("a", document(quads), CREATE_ENTRY);
      kb.commit(new Patch(quads, List.of()), CHANGE);
      kb.commit(kb.difference(2, 1), CHANGE);
    }
    try (KbStore store = KbStore.open(location)) {
      StoredKb kb = store.find("a").orElseThrow();
      assertThat(quads(kb.document())).hasSameSizeAs(quads).isEqualTo(Set.copyOf(quads));
      assertThat(kb.patch(2).deleted()).isEqualTo(quads);
      assertThat(kb.document(2).size()).isZero();
      assertThat(kb.document().prefixes()).containsOnlyKeys("ex");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aVersionKeepsItsEntryAndASetupLastsUntilTheNext(TestDatabase database) {
    StoreLocation location = database.fresh(data);
    KbSetup strict =
        new KbSetup(
            "strict", List.of(new KbSetup.Text("own", "text\r\n")), "levels", Map.of("a", "urn:a"));
    Instant effective = Instant.parse("1999-12-31T23:59:59.123456789Z");
    VersionSummary second;
    try (KbStore store = KbStore.open(location)) {
      StoredKb kb = store.create("a", document(stateAt(1)), CREATE_ENTRY);
      second =
          kb.commit(
              step(2),
              HistoryEntry.of("repair", "é\ud800", "a\nb")
                  .withEffective(effective)
                  .withRequest("A\0", "text/x")
                  .withReport("{ }")
                  .withSetup(strict)
                  .withKey("k <1>", "f"));
      kb.commit(step(3), CHANGE);
      kb.record(new IdempotencyReceipt("refused", "g", 3, "{}"));
    }
    try (KbStore store = KbStore.open(location)) {
      StoredKb kb = store.find("a").orElseThrow();
      assertThat(kb.version(2))
          .contains(
              new VersionSummary(2, second.time(), effective, "repair", "é\ud800", "a\nb", 3, 3));
      assertThat(kb.request(2)).contains(new RequestText("A\0", "text/x"));
      assertThat(kb.report(2)).contains("{ }");
      assertThat(kb.report(3)).isEmpty();
      assertThat(kb.setup(1).profile()).isEqualTo("rdfs");
      assertThat(kb.setup(3)).isEqualTo(strict);
      assertThat(kb.receipt("k <1>")).contains(new IdempotencyReceipt("k <1>", "f", 2, "{ }"));
      assertThat(kb.receipt("refused")).contains(new IdempotencyReceipt("refused", "g", 3, "{}"));
      assertThat(kb.receipt("k")).isEmpty();
      assertThat(kb.versions(2, 10)).extracting(VersionSummary::number).containsExactly(2L, 3L);
      assertThat(kb.versions(0, 1)).extracting(VersionSummary::added).containsExactly(20);
      assertThat(kb.version(4)).isEmpty();
      assertThatThrownBy(() -> kb.difference(1, 4))
          .isInstanceOf(NoSuchElementException.class)
          .hasMessageContaining("1 to 3");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCommitThatFailsHalfWayLeavesNothingAndTheNextOneWorks(TestDatabase database) {
    StoreLocation location = database.fresh(data);
    Quad unstorable = Quad.create(iri("g"), iri("s"), iri("p"), NodeFactory.createVariable("v"));
    try (KbStore store = KbStore.open(location)) {
      StoredKb kb = store.create("a", document(stateAt(1)), CREATE_ENTRY);
      List<Quad> added = Stream.concat(quads(100, 8000).stream(), Stream.of(unstorable)).toList();

      assertThatThrownBy(() -> kb.commit(new Patch(quads(3, 6), added), CHANGE))
          .isInstanceOf(StoreException.class);
      assertThat(kb.commit(step(2), CHANGE).number()).isEqualTo(2);
      assertThat(quads(kb.document())).isEqualTo(stateAt(2));
    }
  }

  @ParameterizedTest
  @EnumSource
  void anInterruptedCallerStillCommitsAndKeepsItsInterrupt(TestDatabase database) {
    StoreLocation location = database.fresh(data);
    try (KbStore store = KbStore.open(location)) {
      StoredKb kb = store.create("a", document(stateAt(1)), CREATE_ENTRY);
      Thread.currentThread().interrupt();
      kb.commit(step(2), CHANGE);

      assertThat(Thread.interrupted()).isTrue();
      assertThat(quads(kb.document())).isEqualTo(stateAt(2));
    }
  }

  @ParameterizedTest
  @EnumSource
  void readersSeeWholeVersionsBesideCommits(TestDatabase database) {
    StoreLocation location = database.fresh(data);
    try (KbStore store = KbStore.open(location)) {
      StoredKb kb = store.create("a", document(stateAt(1)), CREATE_ENTRY);
      CompletableFuture<Void> writer =
          CompletableFuture.runAsync(
              () ->
                  LongStream.rangeClosed(2, 40)
                      .forEach(version -> kb.commit(step(version), CHANGE)),
              work -> new Thread(work).start());
      Runnable reader =
          () -> {
            while (!writer.isDone()) {
              long version = kb.version().number();
              assertThat(quads(kb.document(version))).isEqualTo(stateAt(version));
            }
          };
      CompletableFuture<Void> other =
          CompletableFuture.runAsync(reader, work -> new Thread(work).start());
      reader.run();
      CompletableFuture.allOf(writer, other).join();
    }
  }
}
