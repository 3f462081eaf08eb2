package org.ontoevolve.internal.loss;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.change.ObsoleteTerms;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.kb.Lazy;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.view.EditedView;
import org.ontoevolve.internal.view.QuadView;

/**
 * Tells what becomes of the edges that lead to obsolete terms. It reads the triples before and
 * after a patch, so the language in which a term was made obsolete does not matter.
 */
final class ObsoleteParents {
  private static final Node SOME_VALUES_FROM = owl("someValuesFrom");
  private static final Set<Node> HIERARCHY =
      Set.of(
          BuiltInTerms.SUB_CLASS_OF,
          BuiltInTerms.SUB_PROPERTY_OF,
          BuiltInTerms.TYPE,
          NodeFactory.createURI("http://www.w3.org/2004/02/skos/core#broader"));

  /** A step up a hierarchy; for a restriction, the predicate is owl:someValuesFrom. */
  private record ParentEdge(Node child, Node predicate, Node parent) {
    boolean isRestriction() {
      return predicate.equals(SOME_VALUES_FROM);
    }
  }

  private final ChangeRequest request;
  private final Patch patch;
  private final Function<Node, String> names;
  private final QuadView before;
  private final Lazy<QuadView> after = new Lazy<>(this::patched);

  ObsoleteParents(ChangeRequest request, Patch patch, Function<Node, String> names) {
    this.request = request;
    this.patch = patch;
    this.names = names;
    this.before = QuadView.written(request.kb());
  }

  /** A warning for each term in use whose parents the patch makes obsolete. */
  List<String> orphans() {
    List<String> warnings = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    for (Node term : marked()) {
      for (ParentEdge edge : edgesTo(before, term)) {
        if (isOrphaned(edge) && seen.add(edge.child())) {
          warnings.add(orphan(edge));
        }
      }
    }
    return warnings;
  }

  /** A warning for each edge to an obsolete term that the patch writes all the same. */
  List<String> newEdges() {
    Set<Node> marked = Set.copyOf(marked());
    return patch.added().stream()
        .filter(quad -> HIERARCHY.contains(quad.getPredicate()) || isFiller(quad))
        .map(Quad::getObject)
        .distinct()
        .filter(term -> marked.contains(term) || isObsolete(before, term))
        .filter(term -> isObsolete(after.get(), term))
        .flatMap(
            term -> {
              Set<ParentEdge> old = Set.copyOf(edgesTo(before, term));
              return edgesTo(after.get(), term).stream().filter(edge -> !old.contains(edge));
            })
        .map(
            edge ->
                "%s gets an edge to %s, which is obsolete."
                    .formatted(names.apply(edge.child()), names.apply(edge.parent())))
        .toList();
  }

  private List<Node> marked() {
    return patch.added().stream()
        .filter(quad -> ObsoleteTerms.isMark(quad.asTriple()))
        .map(Quad::getSubject)
        .distinct()
        .toList();
  }

  /** A restriction does not make up for a lost is_a edge, but any edge does for a restriction. */
  private boolean isOrphaned(ParentEdge lost) {
    QuadView now = after.get();
    return !request.deletedTerms().contains(request.kb().terms().find(lost.child()))
        && !isObsolete(now, lost.child())
        && edgesFrom(now, lost.child())
            .filter(edge -> lost.isRestriction() || edge.predicate().equals(lost.predicate()))
            .allMatch(edge -> isObsolete(now, edge.parent()));
  }

  private String orphan(ParentEdge edge) {
    String child = names.apply(edge.child());
    String parent = names.apply(edge.parent());
    boolean stays = edgesFrom(after.get(), edge.child()).anyMatch(edge::equals);
    String loss =
        stays
            ? "%s has no parent left but %s, which is now obsolete."
            : "%s has no parent left, since %s is now obsolete.";
    return loss.formatted(child, parent)
        + " To keep one, move it first, or obsolete the parent with a replacement"
        + (stays || !keepingHelps(edge) ? "." : ", or use --implied keep.");
  }

  /** Whether the term has a grandparent by implication, which the other mode would write. */
  private boolean keepingHelps(ParentEdge lost) {
    Node step =
        lost.predicate().equals(BuiltInTerms.TYPE) ? BuiltInTerms.SUB_CLASS_OF : lost.predicate();
    return request.dropsImplied()
        && (step.equals(BuiltInTerms.SUB_CLASS_OF) || step.equals(BuiltInTerms.SUB_PROPERTY_OF))
        && edgesFrom(before, lost.parent()).anyMatch(edge -> edge.predicate().equals(step));
  }

  private QuadView patched() {
    List<RequestedEdit> edits = new ArrayList<>();
    patch
        .deleted()
        .forEach(quad -> edits.add(new RequestedEdit.Delete(quad.asTriple(), quad.getGraph())));
    patch
        .added()
        .forEach(quad -> edits.add(new RequestedEdit.Add(quad.asTriple(), quad.getGraph())));
    return new EditedView(request.kb(), before, edits);
  }

  private static boolean isObsolete(QuadView view, Node term) {
    return quads(view, term, Node.ANY, Node.ANY)
        .map(Quad::asTriple)
        .anyMatch(ObsoleteTerms::isMark);
  }

  /** The edges from named terms to one, sorted by their child. */
  private static List<ParentEdge> edgesTo(QuadView view, Node parent) {
    return quads(view, Node.ANY, Node.ANY, parent)
        .flatMap(
            quad ->
                isFiller(quad)
                    ? quads(view, Node.ANY, BuiltInTerms.SUB_CLASS_OF, quad.getSubject())
                    : Stream.of(quad))
        .flatMap(quad -> edges(view, quad))
        .filter(edge -> edge.child().isURI() && edge.parent().equals(parent))
        .distinct()
        .sorted(
            Comparator.comparing(ParentEdge::child, NodeOrder.INSTANCE)
                .thenComparing(ParentEdge::isRestriction))
        .toList();
  }

  private static Stream<ParentEdge> edgesFrom(QuadView view, Node child) {
    return quads(view, child, Node.ANY, Node.ANY).flatMap(quad -> edges(view, quad));
  }

  /** The edge that a triple writes, if any. A declaration is none. */
  private static Stream<ParentEdge> edges(QuadView view, Quad quad) {
    Node child = quad.getSubject();
    Node predicate = quad.getPredicate();
    Node object = quad.getObject();
    if (!HIERARCHY.contains(predicate)
        || object.equals(child)
        || (predicate.equals(BuiltInTerms.TYPE) && BuiltInTerms.isBuiltIn(object))) {
      return Stream.empty();
    }
    return object.isBlank()
        ? quads(view, object, SOME_VALUES_FROM, Node.ANY)
            .map(filler -> new ParentEdge(child, SOME_VALUES_FROM, filler.getObject()))
        : Stream.of(new ParentEdge(child, predicate, object));
  }

  private static boolean isFiller(Quad quad) {
    return quad.getPredicate().equals(SOME_VALUES_FROM);
  }

  private static Stream<Quad> quads(QuadView view, Node subject, Node predicate, Node object) {
    return Iter.asStream(view.find(subject, predicate, object));
  }
}
