package org.ontoevolve.internal.ded;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Prefixes;

/** A document that constraints are compiled from, with all its graphs as one. */
public final class SourceGraph implements TripleLookup {
  private final TripleLookup lookup;
  private final Document document;
  private final Map<String, String> prefixes;

  public SourceGraph(Document document) {
    this.document = document;
    this.lookup = TripleLookup.of(document);
    this.prefixes = Prefixes.of(document);
  }

  public Stream<Triple> triples() {
    return IntStream.range(0, document.size()).mapToObj(row -> document.quad(row).asTriple());
  }

  @Override
  public List<Triple> about(Node subject) {
    return lookup.about(subject);
  }

  @Override
  public List<Triple> pointingAt(Node object) {
    return lookup.pointingAt(object);
  }

  @Override
  public List<Node> objects(Node subject, Node predicate) {
    return lookup.objects(subject, predicate);
  }

  @Override
  public List<Node> subjects(Node predicate, Node object) {
    return lookup.subjects(predicate, object);
  }

  /** A term for a reader, on one line. */
  public String name(Node term) {
    if (!term.isURI()) {
      return term.isBlank() ? "[]" : NodeFmtLib.strTTL(term);
    }
    String iri = term.getURI();
    return prefixes.entrySet().stream()
        .filter(prefix -> iri.startsWith(prefix.getValue()))
        .max(Comparator.comparingInt(prefix -> prefix.getValue().length()))
        .map(prefix -> prefix.getKey() + ":" + iri.substring(prefix.getValue().length()))
        .orElse("<" + iri + ">");
  }
}
