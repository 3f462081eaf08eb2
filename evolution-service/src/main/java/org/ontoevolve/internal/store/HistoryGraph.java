package org.ontoevolve.internal.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.jena.atlas.lib.tuple.Tuple;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.tdb2.store.nodetupletable.NodeTupleTable;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Patch;

/**
 * The history graph, for the length of one transaction. Each part of a version is a JSON literal of
 * its own, so that listing versions reads no patch or report.
 */
final class HistoryGraph {
  static final Node GRAPH = name("history");
  private static final Node HEAD = name("head");
  private static final Node RECEIPTS = name("receipts");
  private static final Node QUERIES = name("queries");
  private static final Node SUMMARY = name("summary");
  private static final Node PATCH = name("patch");
  private static final Node REQUEST = name("request");
  private static final Node REPORT = name("report");
  private static final Node SETUP = name("setup");

  /** A version, with the number of the one that brought its setup. */
  private record Summary(VersionSummary version, long setup) {}

  private final NodeTupleTable table;

  HistoryGraph(Tdb2Database database) {
    table = database.quads();
  }

  /** The latest version, unless there is none yet. */
  Optional<VersionSummary> head() {
    return get(HEAD, SUMMARY, Summary.class).map(Summary::version);
  }

  VersionSummary version(long number) {
    return summary(number).version();
  }

  KbSetup setup(long number) {
    return get(subject(summary(number).setup()), SETUP, KbSetup.class).orElseThrow();
  }

  Optional<RequestText> request(long number) {
    return get(subject(number), REQUEST, RequestText.class);
  }

  Optional<String> report(long number) {
    return get(subject(number), REPORT, String.class);
  }

  /** The patch from one version to another, which may be an earlier one. */
  Patch difference(long from, long to) {
    NetPatch net = new NetPatch();
    for (long number = Math.min(from, to) + 1; number <= Math.max(from, to); number++) {
      Patch patch = get(subject(number), PATCH, Patch.class).orElseThrow();
      patch.deleted().forEach(net::delete);
      patch.added().forEach(net::add);
    }
    Patch forward = net.patch();
    return from <= to
        ? forward
        : new Patch(/* deleted= */ forward.added(), /* added= */ forward.deleted());
  }

  VersionRecord step(long number) {
    return new VersionRecord(
        version(number),
        get(subject(number), PATCH, Patch.class).orElse(null),
        request(number).orElse(null),
        report(number).orElse(null),
        get(subject(number), SETUP, KbSetup.class).orElse(null));
  }

  void append(VersionRecord step) {
    long number = step.version().number();
    Node subject = subject(number);
    Summary summary =
        new Summary(step.version(), step.setup() != null ? number : summary(number - 1).setup());
    put(subject, SUMMARY, summary);
    put(subject, PATCH, step.patch());
    put(subject, REQUEST, step.request());
    put(subject, REPORT, step.report());
    put(subject, SETUP, step.setup());
    replace(HEAD, SUMMARY, summary);
  }

  Optional<IdempotencyReceipt> receipt(String key) {
    return get(RECEIPTS, key(key), IdempotencyReceipt.class);
  }

  void record(IdempotencyReceipt receipt) {
    replace(RECEIPTS, key(receipt.key()), receipt);
  }

  void forEachReceipt(Consumer<IdempotencyReceipt> action) {
    table
        .find(GRAPH, RECEIPTS, Node.ANY, Node.ANY)
        .forEachRemaining(row -> action.accept(value(row, IdempotencyReceipt.class)));
  }

  Optional<RegisteredQuery> registration(String name) {
    return get(QUERIES, key(name), RegisteredQuery.class);
  }

  List<RegisteredQuery> registrations() {
    List<RegisteredQuery> all = new ArrayList<>();
    table
        .find(GRAPH, QUERIES, Node.ANY, Node.ANY)
        .forEachRemaining(row -> all.add(value(row, RegisteredQuery.class)));
    all.sort(Comparator.comparing(RegisteredQuery::name));
    return all;
  }

  void register(String name, @Nullable RegisteredQuery query) {
    replace(QUERIES, key(name), query);
  }

  private Summary summary(long number) {
    return get(subject(number), SUMMARY, Summary.class).orElseThrow();
  }

  private <T> Optional<T> get(Node subject, Node part, Class<T> type) {
    return row(subject, part).map(row -> value(row, type));
  }

  private Optional<Tuple<Node>> row(Node subject, Node part) {
    Iterator<Tuple<Node>> rows = table.find(GRAPH, subject, part, Node.ANY);
    return rows.hasNext() ? Optional.of(rows.next()) : Optional.empty();
  }

  private void put(Node subject, Node part, @Nullable Object value) {
    if (value != null) {
      table.addRow(GRAPH, subject, part, NodeFactory.createLiteralString(StoreJson.write(value)));
    }
  }

  private void replace(Node subject, Node part, @Nullable Object value) {
    row(subject, part).ifPresent(row -> table.deleteRow(GRAPH, subject, part, row.get(3)));
    put(subject, part, value);
  }

  private static <T> T value(Tuple<Node> row, Class<T> type) {
    return StoreJson.read(row.get(3).getLiteralLexicalForm(), type);
  }

  private static Node subject(long number) {
    return name("version:" + number);
  }

  private static Node key(String key) {
    return name("key:" + StoreJson.write(key));
  }

  private static Node name(String local) {
    return NodeFactory.createURI("urn:ontoevolve:" + local);
  }
}
