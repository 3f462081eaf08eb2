package org.ontoevolve.internal.stability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.stability.SchemaDynamics.IriChange;
import org.ontoevolve.internal.stability.SchemaDynamics.NamedVersion;

/**
 * Rewrites each version so that a term keeps its first IRI. The statements that mention it then
 * stay the same, and one that comes back after a change of IRI is still recognized.
 */
final class TermIdentities {
  private final Map<Node, Node> identities = new HashMap<>();
  private final Map<Node, Node> lastIris = new HashMap<>();

  /** The IRIs that terms have left. What a version still says of one only points the way. */
  private final Set<Node> left = new HashSet<>();

  private final List<IriChange> changes = new ArrayList<>();
  private SchemaVersion written;

  TermIdentities(SchemaVersion empty) {
    this.written = empty;
  }

  /** The next version, with identities in place of IRIs. */
  SchemaVersion next(NamedVersion version, Document document) {
    SchemaVersion next = new SchemaVersion(document);
    for (IriChange change : IriMatcher.between(written, next, version, this::identity)) {
      assign(change.to(), identity(change.from()));
      if (written.terms().containsKey(change.from())) {
        left.add(change.from());
        changes.add(change);
      }
    }
    for (Node iri : left.stream().filter(next::uses).toList()) {
      boolean successorStays = next.terms().containsKey(lastIris.get(identity(iri)));
      assign(
          iri,
          successorStays
              ? NodeFactory.createURI("urn:version:" + version.number() + ":" + iri.getURI())
              : identity(iri));
    }
    written = next;
    return identities.isEmpty() ? next : new SchemaVersion(rewritten(document));
  }

  private void assign(Node iri, Node identity) {
    identities.put(iri, identity);
    lastIris.put(identity, iri);
    left.remove(iri);
  }

  private Node identity(Node iri) {
    return identities.getOrDefault(iri, iri);
  }

  private Document rewritten(Document document) {
    List<Quad> quads = new ArrayList<>(document.size());
    for (int row = 0; row < document.size(); row++) {
      Quad quad = document.quad(row);
      Node subject = identity(quad.getSubject());
      Node object = identity(quad.getObject());
      boolean linksItsIris = subject.equals(object) && left.contains(quad.getObject());
      if (!left.contains(quad.getSubject()) && !linksItsIris) {
        quads.add(
            Quad.create(identity(quad.getGraph()), subject, identity(quad.getPredicate()), object));
      }
    }
    return Document.of(quads, document.prefixes()).canonical();
  }

  /** Whether the last version has a term with this IRI. */
  boolean isTerm(Node iri) {
    return written.terms().containsKey(iri);
  }

  List<IriChange> changes() {
    return List.copyOf(changes);
  }

  Map<Node, Node> lastIris() {
    return Map.copyOf(lastIris);
  }
}
