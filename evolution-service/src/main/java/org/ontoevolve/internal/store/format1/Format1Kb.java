package org.ontoevolve.internal.store.format1;

import static org.ontoevolve.internal.store.format1.Tdb2Commit.require;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.Format1History;
import org.ontoevolve.internal.store.IdempotencyReceipt;
import org.ontoevolve.internal.store.KbSetup;
import org.ontoevolve.internal.store.QuadText;
import org.ontoevolve.internal.store.RegisteredQuery;
import org.ontoevolve.internal.store.RequestText;
import org.ontoevolve.internal.store.StoreJson;
import org.ontoevolve.internal.store.VersionRecord;
import org.ontoevolve.internal.store.VersionSummary;
import org.ontoevolve.internal.store.format1.Tdb2Terms.StoredTerm;
import org.ontoevolve.internal.store.format1.Tdb2Terms.TermKind;

/**
 * A knowledge base of format 1 that has been read through and found whole. Its database holds the
 * last version's quads, and in one more graph each part of each version as a JSON literal.
 */
final class Format1Kb implements AutoCloseable {
  private static final String OWN = "urn:ontoevolve:";
  private static final String GRAPH = OWN + "graph:";

  /** A version, with the number of the one that brought its setup. */
  private record SummaryLiteral(VersionSummary version, long setup) {}

  private final Tdb2Terms terms;

  /** The ids of the history's literals, by subject and predicate. */
  private final Map<String, Map<String, Long>> literals = new HashMap<>();

  private final List<Quad> last;
  private final Format1History history;
  private final List<IdempotencyReceipt> receipts;
  private final List<RegisteredQuery> queries;

  private Format1Kb(Tdb2Commit commit, Tdb2Terms terms) throws IOException {
    this.terms = terms;
    last = readRows(commit);
    SummaryLiteral head = part("head", "summary", SummaryLiteral.class);
    if (head == null) {
      throw new IllegalArgumentException("its history is missing");
    }
    history = new Format1History(last, head.version().number(), this::version);
    receipts = all("receipts", IdempotencyReceipt.class);
    queries = all("queries", RegisteredQuery.class);
    checkNothingIsLost();
  }

  /**
   * Reads a database, and changes none of its files.
   *
   * @throws IllegalArgumentException if it is damaged
   */
  static Format1Kb read(Path database) throws IOException {
    Tdb2Commit commit = new Tdb2Commit(database);
    Tdb2Terms terms = new Tdb2Terms(commit);
    try {
      return new Format1Kb(commit, terms);
    } catch (IOException | RuntimeException | Error e) {
      terms.close();
      throw e;
    }
  }

  /** The quads of the last version. */
  List<Quad> last() {
    return last;
  }

  Format1History history() {
    return history;
  }

  List<IdempotencyReceipt> receipts() {
    return receipts;
  }

  List<RegisteredQuery> queries() {
    return queries;
  }

  VersionRecord version(long number) {
    String subject = "version:" + number;
    SummaryLiteral summary = part(subject, "summary", SummaryLiteral.class);
    if (summary == null) {
      throw new IllegalArgumentException("version " + number + " is missing");
    }
    Patch patch = part(subject, "patch", Patch.class);
    for (Quad quad : patch == null ? List.<Quad>of() : patch.deleted()) {
      Stream.of(quad.getSubject(), quad.getPredicate(), quad.getObject())
          .filter(Node::isLiteral)
          .forEach(literal -> terms.see(new StoredTerm(TermKind.LITERAL, QuadText.term(literal))));
    }
    KbSetup setup = part(subject, "setup", KbSetup.class);
    require(
        (setup != null) == (summary.setup() == number),
        "the setup of version " + number + " is missing");
    return new VersionRecord(
        summary.version(),
        patch,
        part(subject, "request", RequestText.class),
        part(subject, "report", String.class),
        setup,
        null);
  }

  /** Gives the user's quads, and notes where the history's literals are. */
  private List<Quad> readRows(Tdb2Commit commit) throws IOException {
    Long2ObjectMap<Node> known = new Long2ObjectOpenHashMap<>();
    LongFunction<Node> node = id -> known.computeIfAbsent(id, unused -> node(term(id)));
    List<Quad> quads = new ArrayList<>();
    Tdb2Index.scan(
        commit,
        "SPO",
        3,
        3,
        row ->
            quads.add(
                Quad.create(
                    Quad.defaultGraphIRI,
                    node.apply(row[0]),
                    node.apply(row[1]),
                    node.apply(row[2]))));
    Long2ObjectMap<String> graphs = new Long2ObjectOpenHashMap<>();
    Tdb2Index.scan(
        commit,
        "GSPO",
        4,
        4,
        row -> {
          String graph = graphs.computeIfAbsent(row[0], unused -> term(row[0]).text());
          if (graph.equals(OWN + "history")) {
            literals
                .computeIfAbsent(term(row[1]).text(), subject -> new HashMap<>())
                .put(term(row[2]).text(), row[3]);
          } else {
            require(graph.startsWith(GRAPH), "a quad has no graph");
            Node name = QuadText.node(graph.substring(GRAPH.length()));
            quads.add(
                Quad.create(name, node.apply(row[1]), node.apply(row[2]), node.apply(row[3])));
          }
        });
    return quads;
  }

  /** A literal was stored as the string of its N-Triples form, so that no number was normalized. */
  private static Node node(StoredTerm term) {
    return QuadText.node(
        switch (term.kind()) {
          case URI -> "<" + term.text() + ">";
          case BNODE -> "_:" + term.text();
          case LITERAL -> term.text();
        });
  }

  /**
   * Terms were never removed. So a literal that no row and no patch has is a query or a receipt
   * that was replaced, or else shows that a row is gone.
   */
  private void checkNothingIsLost() {
    Set<String> keys = receipts.stream().map(IdempotencyReceipt::key).collect(Collectors.toSet());
    for (long id : terms.unseen()) {
      StoredTerm term = term(id);
      String text = term.text();
      require(
          term.kind() != TermKind.LITERAL
              || text.startsWith("{\"name\":")
              || (text.startsWith("{\"key\":")
                  && keys.contains(StoreJson.read(text, IdempotencyReceipt.class).key())),
          "the row that had the term at byte " + id + " is missing");
    }
  }

  private <T> @Nullable T part(String subject, String predicate, Class<T> type) {
    Long id = literals.getOrDefault(OWN + subject, Map.of()).get(OWN + predicate);
    return id == null ? null : StoreJson.read(term(id).text(), type);
  }

  private <T> List<T> all(String subject, Class<T> type) {
    return literals.getOrDefault(OWN + subject, Map.of()).values().stream()
        .map(id -> StoreJson.read(term(id).text(), type))
        .toList();
  }

  private StoredTerm term(long id) {
    try {
      return terms.get(id);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    terms.close();
  }
}
