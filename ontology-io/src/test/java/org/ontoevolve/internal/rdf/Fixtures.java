package org.ontoevolve.internal.rdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.format.RdfReader;

/** Short ways to make, show and round-trip documents. */
final class Fixtures {
  static final String EX = "http://example.org/";
  static final String PREFIXES =
      "@prefix : <"
          + EX
          + "> . @prefix rdf: <"
          + SyntaxVocabulary.RDF
          + "> . @prefix owl: <"
          + SyntaxVocabulary.OWL
          + "> . @prefix xsd: <"
          + SyntaxVocabulary.XSD
          + "> .\n";
  static final List<String> EXTENSIONS = List.of("ttl", "nt", "nq", "trig", "rdf", "jsonld");

  private Fixtures() {}

  static Document turtle(String body) {
    return RdfReader.parse(PREFIXES + body, "test.trig", warning -> {});
  }

  static Document read(Path... files) {
    return RdfReader.read(List.of(files), warning -> {});
  }

  static Node iri(String local) {
    return NodeFactory.createURI(EX + local);
  }

  static Quad quad(Node subject, String predicate, Node object) {
    return Quad.create(Quad.defaultGraphIRI, subject, iri(predicate), object);
  }

  static Node blank(int number) {
    return NodeFactory.createBlankNode("x" + number);
  }

  static List<Quad> quads(Document document) {
    return IntStream.range(0, document.size()).mapToObj(document::quad).toList();
  }

  static List<String> lines(Document document) {
    return quads(document).stream().map(NTriples::line).toList();
  }

  static List<String> triples(Document document) {
    return quads(document).stream().map(quad -> NTriples.line(quad.asTriple())).toList();
  }

  /** The same content in another order and with other blank labels. */
  static Document shuffled(Document document, Random random) {
    List<Quad> quads = new ArrayList<>(quads(document));
    Collections.shuffle(quads, random);
    Map<Node, Node> names = new HashMap<>();
    UnaryOperator<Node> rename =
        node -> node.isBlank() ? names.computeIfAbsent(node, old -> blank(names.size())) : node;
    quads.replaceAll(
        quad ->
            Quad.create(
                rename.apply(quad.getGraph()),
                rename.apply(quad.getSubject()),
                quad.getPredicate(),
                rename.apply(quad.getObject())));
    return Document.of(quads, document.prefixes());
  }

  static Path written(Document document, Path file) {
    OutputTarget.ontology(file).with(document).write();
    return file;
  }

  static String xml(String doctype, String body) {
    return doctype
        + "<rdf:RDF xmlns:rdf='"
        + SyntaxVocabulary.RDF
        + "' xmlns:ex='"
        + EX
        + "'>\n"
        + body
        + "\n</rdf:RDF>\n";
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    }
    return zipped.toByteArray();
  }
}
