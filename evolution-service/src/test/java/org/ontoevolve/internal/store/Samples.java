package org.ontoevolve.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sys.JenaSystem;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/** Quads and histories that can be worked out again from a version's number. */
final class Samples {
  static {
    JenaSystem.init();
  }

  static final HistoryEntry CREATE_ENTRY = HistoryEntry.of("create", "", "");
  static final HistoryEntry CHANGE = HistoryEntry.of("change", "", "");

  private Samples() {}

  static Node iri(String local) {
    return NodeFactory.createURI("http://example.org/" + local);
  }

  static Quad quad(long number) {
    return Quad.create(
        number % 3 == 0 ? iri("graph") : Quad.defaultGraphIRI,
        iri("s" + number / 4),
        iri("p"),
        NodeFactory.createLiteralString("value " + number));
  }

  static List<Quad> quads(long from, long to) {
    return LongStream.range(from, to).mapToObj(Samples::quad).toList();
  }

  static Set<Quad> quads(Document document) {
    return IntStream.range(0, document.size()).mapToObj(document::quad).collect(Collectors.toSet());
  }

  static Document document(Collection<Quad> quads) {
    return Document.of(quads, Map.of("ex", "http://example.org/"));
  }

  /** The quads of a version in a history of {@link #step} patches. */
  static Set<Quad> stateAt(long version) {
    return Set.copyOf(quads(3 * version, 3 * version + 20));
  }

  /** The patch that leads to a version. */
  static Patch step(long version) {
    return new Patch(
        quads(3 * version - 3, 3 * version), quads(3 * version + 17, 3 * version + 20));
  }

  /** Everything under a folder, by relative name. */
  static List<String> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.skip(1).map(file -> folder.relativize(file).toString()).sorted().toList();
    }
  }
}
