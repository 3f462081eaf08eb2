package org.ontoevolve.internal.loss;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.change.ObsoleteTerms;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.Lazy;
import org.ontoevolve.internal.rdf.IdentifierSpellings;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Prefixes;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.view.EditedView;
import org.ontoevolve.internal.view.QuadView;

/** The written triples before and after a patch, and what they say of obsolete terms. */
final class PatchedTriples {
  private static final Node REPLACED_BY =
      NodeFactory.createURI("http://purl.obolibrary.org/obo/IAO_0100001");

  private final Patch patch;
  private final QuadView before;
  private final Lazy<QuadView> after;
  private final Lazy<IdentifierSpellings> spellings;

  PatchedTriples(Kb kb, Patch patch) {
    this.patch = patch;
    this.spellings = new Lazy<>(() -> new IdentifierSpellings(Prefixes.of(kb.quads())));
    this.before = QuadView.written(kb);
    this.after = new Lazy<>(() -> new EditedView(kb, QuadView.written(kb), edits(patch)));
  }

  QuadView before() {
    return before;
  }

  QuadView after() {
    return after.get();
  }

  /** The terms that the patch makes obsolete. */
  List<Node> marked() {
    return patch.added().stream()
        .filter(quad -> ObsoleteTerms.isMark(quad.asTriple()))
        .map(Quad::getSubject)
        .distinct()
        .toList();
  }

  /** The term that takes an obsolete one's place after the patch. */
  Optional<Node> replacement(Node term) {
    return find(after(), term, REPLACED_BY, Node.ANY)
        .map(Triple::getObject)
        .map(value -> value.isLiteral() ? named(value.getLiteralLexicalForm()) : value)
        .filter(Node::isURI)
        .findFirst();
  }

  private Node named(String identifier) {
    return NodeFactory.createURI(spellings.get().iri(identifier));
  }

  boolean remains(Triple triple) {
    return has(after(), triple);
  }

  boolean isObsoleteAfter(Node term) {
    return isObsolete(after(), term);
  }

  static boolean isObsolete(QuadView view, Node term) {
    return find(view, term, Node.ANY, Node.ANY).anyMatch(ObsoleteTerms::isMark);
  }

  static Stream<Triple> find(QuadView view, Node subject, Node predicate, Node object) {
    return Iter.asStream(view.find(subject, predicate, object)).map(Quad::asTriple);
  }

  static TripleLookup lookup(QuadView view) {
    return TripleLookup.matching(
        (subject, predicate, object) -> find(view, subject, predicate, object).distinct().toList());
  }

  private static boolean has(QuadView view, Triple triple) {
    return view.find(triple.getSubject(), triple.getPredicate(), triple.getObject()).hasNext();
  }

  private static List<RequestedEdit> edits(Patch patch) {
    List<RequestedEdit> edits = new ArrayList<>();
    for (Quad quad : patch.deleted()) {
      edits.add(new RequestedEdit.Delete(quad.asTriple(), quad.getGraph()));
    }
    for (Quad quad : patch.added()) {
      edits.add(new RequestedEdit.Add(quad.asTriple(), quad.getGraph()));
    }
    return edits;
  }
}
