package org.ontoevolve.internal.sparql;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.IriChecks;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.sandbox.SparqlText;
import org.ontoevolve.internal.view.EditedView;

/** The edits of one operation, each once: its deletions, and then its insertions. */
final class UpdateEdits {
  private final SparqlText text;
  private final int line;
  private final Kb kb;
  private final EditedView view;
  private final Supplier<Node> labels;
  private final int limit;
  private final int used;
  private final Set<RequestedEdit> deletions = new LinkedHashSet<>();
  private final Set<RequestedEdit> insertions = new LinkedHashSet<>();
  private final Set<RequestedEdit> emptied = new LinkedHashSet<>();
  private final Map<Node, Node> blanks = new HashMap<>();

  UpdateEdits(
      SparqlText text,
      int line,
      Kb kb,
      EditedView view,
      Supplier<Node> labels,
      int limit,
      int used) {
    this.text = text;
    this.line = line;
    this.kb = kb;
    this.view = view;
    this.labels = labels;
    this.limit = limit;
    this.used = used;
  }

  /** Whether RDF allows the quad. A template's other instances are left out, as SPARQL says. */
  static boolean isLegal(Quad quad) {
    return quad.isConcrete()
        && !quad.getSubject().isLiteral()
        && quad.getPredicate().isURI()
        && !quad.getGraph().isLiteral();
  }

  void delete(Triple triple, @Nullable Node graph) {
    deletions.add(new RequestedEdit.Delete(triple, graph));
    checkSize();
  }

  /** Notes that all triples of a graph are among the deletions. */
  void empty(Node graph) {
    emptied.add(new RequestedEdit.EmptyGraph(graph));
  }

  void insert(Triple triple, @Nullable Node graph) {
    Triple checked =
        Triple.create(
            term(triple.getSubject()), term(triple.getPredicate()), term(triple.getObject()));
    insertions.add(new RequestedEdit.Add(checked, graph == null ? null : term(graph)));
    checkSize();
  }

  /** How many triples it deletes or inserts. */
  int size() {
    return deletions.size() + insertions.size();
  }

  private void checkSize() {
    if (size() > limit - used) {
      throw new TooManyEdits(
          text.fault(line, "the update adds or deletes more than " + limit + " triples"));
    }
  }

  private Node term(Node node) {
    if (node.isBlank()) {
      return blanks.computeIfAbsent(node, blank -> isKnown(blank) ? blank : newBlank());
    }
    String iri = node.isURI() ? node.getURI() : node.getLiteralDatatypeURI();
    String fault =
        iri.startsWith(IriChecks.DEFAULT_BASE) || !IriChecks.hasScheme(iri)
            ? "it is relative, and the update has no BASE"
            : Quad.isUnionGraph(node)
                ? "the union of the graphs cannot be written to"
                : IriChecks.fault(iri);
    if (fault != null && !isKnown(node)) {
      int place = text.lineOf(iri);
      throw text.fault(
          place > 0 ? place : line,
          "bad IRI <" + iri.replace(IriChecks.DEFAULT_BASE, "") + ">: " + fault);
    }
    if (node.isLiteral() && !node.getLiteralLanguage().matches("([a-zA-Z]++(-[a-zA-Z0-9]++)*+)?")) {
      throw text.fault(line, "the language tag \"" + node.getLiteralLanguage() + "\" is malformed");
    }
    return node;
  }

  private boolean isKnown(Node node) {
    return kb.quads().mentions(node) || view.mentions(node);
  }

  /** Jena's own labels are random, and a change must give the same patch each time. */
  private Node newBlank() {
    Node blank = labels.get();
    while (view.mentions(blank)) {
      blank = labels.get();
    }
    return blank;
  }

  List<RequestedEdit> edits() {
    return Stream.of(emptied, deletions, insertions).flatMap(Set::stream).toList();
  }
}
