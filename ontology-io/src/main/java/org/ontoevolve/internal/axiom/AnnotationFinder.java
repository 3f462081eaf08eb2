package org.ontoevolve.internal.axiom;

import static org.ontoevolve.internal.axiom.OwlTerms.ANNOTATED_PROPERTY;
import static org.ontoevolve.internal.axiom.OwlTerms.ANNOTATED_SOURCE;
import static org.ontoevolve.internal.axiom.OwlTerms.ANNOTATED_TARGET;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.rdf.NodeOrder;

/**
 * Matches triples with the owl:Axiom and owl:Annotation nodes that annotate them. Such a node may
 * point at a triple's own expressions or at copies of them. A finder remembers what it has looked
 * up, so it serves one thread and triples that do not change.
 */
public final class AnnotationFinder {
  private final TripleLookup triples;
  private final BlankStructures structures;
  private final Map<Node, Map<List<Node>, List<Node>>> bySource = new HashMap<>();

  public AnnotationFinder(TripleLookup triples) {
    this.triples = triples;
    this.structures = new BlankStructures(triples);
  }

  /** The nodes that annotate a triple. */
  public List<Node> nodesOn(Triple triple) {
    List<Node> key = key(triple.getPredicate(), triple.getObject());
    return sourcesFor(triple).stream()
        .flatMap(
            source ->
                bySource
                    .computeIfAbsent(source, this::nodesWithSource)
                    .getOrDefault(key, List.of())
                    .stream())
        .distinct()
        .filter(node -> annotates(node, triple))
        .toList();
  }

  private boolean annotates(Node node, Triple triple) {
    List<Triple> named = triplesNamedBy(node);
    if (named.contains(triple)) {
      return true;
    }
    if (named.stream().noneMatch(one -> isObjectOf(triple, one.getObject()))) {
      return false;
    }
    List<Triple> written = triplesAnnotatedBy(node);
    return written.isEmpty() || written.contains(triple);
  }

  /** A copy that is the subject of an axiom of its own keeps its annotations to itself. */
  private List<Node> sourcesFor(Triple triple) {
    Node subject = triple.getSubject();
    return subjectsLike(triple).stream()
        .filter(source -> source.equals(subject) || !isSubjectOfAxiom(source))
        .toList();
  }

  /** The triples of the annotations on some triples, and of the annotations on those. */
  public List<Triple> triplesOfAnnotationsOn(Collection<Triple> annotated) {
    Set<Triple> found = new LinkedHashSet<>();
    for (Deque<Triple> pending = new ArrayDeque<>(annotated); !pending.isEmpty(); ) {
      for (Node node : nodesOn(pending.remove())) {
        triples.about(node).stream().filter(found::add).forEach(pending::add);
      }
    }
    return List.copyOf(found);
  }

  private Map<List<Node>, List<Node>> nodesWithSource(Node source) {
    Map<List<Node>, List<Node>> nodes = new HashMap<>();
    for (Node node : triples.subjects(ANNOTATED_SOURCE, source)) {
      for (Triple named : triplesNamedBy(node)) {
        nodes
            .computeIfAbsent(
                key(named.getPredicate(), named.getObject()), unused -> new ArrayList<>())
            .add(node);
      }
    }
    return nodes.isEmpty() ? Map.of() : nodes;
  }

  private static List<Node> key(Node predicate, Node object) {
    return List.of(predicate, object.isBlank() ? Node.ANY : object);
  }

  /** The triples that a node says it annotates, written or not: one, if it is well-formed. */
  public List<Triple> triplesNamedBy(Node node) {
    List<Triple> named = new ArrayList<>(1);
    for (Node source : triples.objects(node, ANNOTATED_SOURCE)) {
      for (Node property : triples.objects(node, ANNOTATED_PROPERTY)) {
        for (Node target : triples.objects(node, ANNOTATED_TARGET)) {
          named.add(Triple.create(source, property, target));
        }
      }
    }
    return named;
  }

  /** The written triples that a node annotates: one at most, if it is well-formed. */
  public List<Triple> triplesAnnotatedBy(Node node) {
    List<Triple> written = new ArrayList<>(1);
    for (Triple named : triplesNamedBy(node)) {
      List<Triple> copies = writtenLike(named);
      written.addAll(copies.size() < 2 ? copies : List.of(copyFor(node, named, copies)));
    }
    return written;
  }

  /** The triple itself if it is written, and else its written copies. */
  private List<Triple> writtenLike(Triple named) {
    Node source = named.getSubject();
    if (triples.about(source).contains(named)) {
      return List.of(named);
    }
    List<Triple> copies = new ArrayList<>(1);
    for (Node subject : isSubjectOfAxiom(source) ? List.of(source) : subjectsLike(named)) {
      triples.objects(subject, named.getPredicate()).stream()
          .map(object -> Triple.create(subject, named.getPredicate(), object))
          .filter(triple -> isObjectOf(triple, named.getObject()))
          .forEach(copies::add);
    }
    return copies;
  }

  /**
   * Each copy is an axiom of its own. The nodes that point at none of them are dealt out in turn to
   * those that no node points at, so that an axiom written with and without a note stays two.
   */
  private Triple copyFor(Node node, Triple named, List<Triple> copies) {
    List<Node> notes =
        subjectsLike(named).stream()
            .flatMap(source -> triples.subjects(ANNOTATED_SOURCE, source).stream())
            .distinct()
            .sorted(NodeOrder.INSTANCE)
            .toList();
    List<Triple> taken = notes.stream().flatMap(note -> triplesNamedBy(note).stream()).toList();
    List<Node> loose =
        notes.stream()
            .filter(
                note ->
                    triplesNamedBy(note).stream()
                        .anyMatch(one -> writtenLike(one).containsAll(copies)))
            .toList();
    List<Triple> inTurn =
        copies.stream()
            .sorted(
                Comparator.<Triple, Boolean>comparing(taken::contains)
                    .thenComparing(Triple::getSubject, NodeOrder.INSTANCE)
                    .thenComparing(Triple::getObject, NodeOrder.INSTANCE))
            .toList();
    return inTurn.get(loose.indexOf(node) % inTurn.size());
  }

  /** Whether a node, blank or named, is an annotation of some triple. */
  public boolean isAnnotationNode(Node node) {
    return !triples.objects(node, ANNOTATED_SOURCE).isEmpty();
  }

  /** Only the left side of a general class axiom, or the like, is looked for among its copies. */
  private List<Node> subjectsLike(Triple triple) {
    Node subject = triple.getSubject();
    return subject.isBlank() && OwlTerms.statesAxiom(triple)
        ? structures.copiesOf(subject)
        : List.of(subject);
  }

  private boolean isSubjectOfAxiom(Node node) {
    return node.isBlank() && triples.about(node).stream().anyMatch(OwlTerms::statesAxiom);
  }

  private boolean isObjectOf(Triple triple, Node target) {
    Node object = triple.getObject();
    if (!structures.areAlike(object, target)) {
      return false;
    }
    if (object.equals(target)
        || !OwlTerms.builtInName(triple.getPredicate()).equals("owl:propertyChainAxiom")) {
      return true;
    }
    List<Node> chain = triples.list(object).orElse(List.of());
    List<Node> copy = triples.list(target).orElse(List.of());
    return chain.size() == copy.size()
        && IntStream.range(0, chain.size())
            .allMatch(i -> structures.areAlike(chain.get(i), copy.get(i)));
  }
}
