package org.ontoevolve.internal.loss;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.Patch;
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
  private final PatchedTriples triples;
  private final QuadView before;

  ObsoleteParents(
      ChangeRequest request, Patch patch, PatchedTriples triples, Function<Node, String> names) {
    this.request = request;
    this.patch = patch;
    this.names = names;
    this.triples = triples;
    this.before = triples.before();
  }

  static boolean isHierarchy(Node predicate) {
    return HIERARCHY.contains(predicate);
  }

  /** The terms in use that an obsoletion leaves without a parent, each with its warning. */
  Map<Node, String> orphans() {
    Map<Node, String> warnings = new LinkedHashMap<>();
    for (Node term : triples.marked()) {
      for (ParentEdge edge : triples.replacement(term).map(r -> wayUp(r, term)).orElse(List.of())) {
        if (isOrphaned(edge)) {
          warnings.putIfAbsent(edge.child(), orphanBelowReplaced(edge, term));
        }
      }
      for (ParentEdge edge : edgesTo(before, term)) {
        if (isOrphaned(edge)) {
          warnings.putIfAbsent(edge.child(), orphan(edge));
        }
      }
    }
    return warnings;
  }

  /** A warning for each term that a deletion cuts off from the hierarchy above it. */
  List<String> cutOffBy(Set<Node> deleted) {
    return deleted.stream()
        .flatMap(term -> edgesTo(before, term).stream())
        .filter(edge -> !edge.predicate().equals(BuiltInTerms.TYPE) && keepingHelps(edge))
        .filter(edge -> !deleted.contains(edge.child()) && isOrphaned(edge))
        .map(
            edge ->
                "%s has no parent left, since %s is deleted. To keep one, move it first, or use --implied keep."
                    .formatted(names.apply(edge.child()), names.apply(edge.parent())))
        .toList();
  }

  /** The edges above a replacement, if it lay below the term that it replaces. */
  private List<ParentEdge> wayUp(Node replacement, Node term) {
    List<ParentEdge> way = new ArrayList<>();
    Set<Node> seen = new HashSet<>(Set.of(replacement));
    for (Deque<Node> pending = new ArrayDeque<>(seen); !pending.isEmpty(); ) {
      for (ParentEdge edge : edgesFrom(before, pending.remove()).toList()) {
        way.add(edge);
        if (!edge.isRestriction() && seen.add(edge.parent()) && !edge.parent().equals(term)) {
          pending.add(edge.parent());
        }
      }
    }
    boolean below = way.stream().anyMatch(edge -> edge.parent().equals(term));
    return below ? way : List.of();
  }

  private String orphanBelowReplaced(ParentEdge lost, Node term) {
    String child = names.apply(lost.child());
    String advice =
        edgesFrom(before, term)
            .filter(edge -> edge.predicate().equals(lost.predicate()))
            .map(ParentEdge::parent)
            .filter(parent -> !triples.isObsoleteAfter(parent))
            .min(NodeOrder.INSTANCE)
            .map(parent -> ", for example to " + names.apply(parent))
            .orElse("");
    return "%s has no parent left, since %s is now obsolete and its replacement lay below it. With --profile obo it keeps its place. To keep one, move %s first%s."
        .formatted(child, names.apply(term), child, advice);
  }

  /** A warning for each edge to an obsolete term that the patch writes all the same. */
  List<String> newEdges() {
    Set<Node> marked = Set.copyOf(triples.marked());
    return patch.added().stream()
        .filter(quad -> HIERARCHY.contains(quad.getPredicate()) || isFiller(quad))
        .map(Quad::getObject)
        .distinct()
        .filter(term -> marked.contains(term) || PatchedTriples.isObsolete(before, term))
        .filter(term -> PatchedTriples.isObsolete(triples.after(), term))
        .flatMap(
            term -> {
              Set<ParentEdge> old = Set.copyOf(edgesTo(before, term));
              return edgesTo(triples.after(), term).stream().filter(edge -> !old.contains(edge));
            })
        .map(
            edge ->
                "%s gets an edge to %s, which is obsolete."
                    .formatted(names.apply(edge.child()), names.apply(edge.parent())))
        .toList();
  }

  /** A restriction does not make up for a lost is_a edge, but any edge does for a restriction. */
  private boolean isOrphaned(ParentEdge lost) {
    QuadView now = triples.after();
    return !request.deletedTerms().contains(request.kb().terms().find(lost.child()))
        && !PatchedTriples.isObsolete(now, lost.child())
        && edgesFrom(now, lost.child())
            .filter(edge -> lost.isRestriction() || edge.predicate().equals(lost.predicate()))
            .allMatch(edge -> PatchedTriples.isObsolete(now, edge.parent()));
  }

  private String orphan(ParentEdge edge) {
    String child = names.apply(edge.child());
    String parent = names.apply(edge.parent());
    boolean stays = edgesFrom(triples.after(), edge.child()).anyMatch(edge::equals);
    String loss =
        stays
            ? "%s has no parent left but %s, which is now obsolete."
            : "%s has no parent left, since %s is now obsolete.";
    return loss.formatted(child, parent)
        + (stays || !edge.predicate().equals(BuiltInTerms.SUB_CLASS_OF)
            ? ""
            : " With --profile obo it is attached to that term's former parents.")
        + " To keep one, move it first"
        + (triples.replacement(edge.parent()).isPresent()
            ? ""
            : ", or obsolete the parent with a replacement")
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
