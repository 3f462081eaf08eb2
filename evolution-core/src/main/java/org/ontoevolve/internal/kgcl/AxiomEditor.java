package org.ontoevolve.internal.kgcl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.AnnotationFinder;
import org.ontoevolve.internal.axiom.AxiomDecoder;
import org.ontoevolve.internal.axiom.BlankStructures;
import org.ontoevolve.internal.axiom.ClassExpression;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.fact.BuiltInTerms;

/** Edits a triple together with its blank-node structure and the axioms that annotate it. */
record AxiomEditor(KgclWorkspace workspace) {
  static final Node SOURCE = OwlTerms.ANNOTATED_SOURCE;
  static final Node SOME_VALUES_FROM = OwlTerms.SOME_VALUES_FROM;

  /** The class of things with some value of a property in a class. */
  record Restriction(Node property, Node filler) {}

  Optional<Restriction> restriction(Node node) {
    if (new AxiomDecoder(triples()).classExpression(node)
        instanceof ClassExpression.SomeValuesFrom) {
      // An edit needs the nodes themselves, of which either may be blank.
      return Optional.of(
          new Restriction(
              workspace.objects(node, OwlTerms.ON_PROPERTY).get(0),
              workspace.objects(node, SOME_VALUES_FROM).get(0)));
    }
    return Optional.empty();
  }

  /** Adds a triple whose object is a new blank node for a restriction. */
  Triple add(Node subject, Node predicate, Restriction restriction, @Nullable Triple beside) {
    Node blank = workspace.newBlank();
    Triple triple = Triple.create(subject, predicate, blank);
    workspace.add(triple, beside);
    workspace.add(Triple.create(blank, BuiltInTerms.TYPE, OwlTerms.RESTRICTION), triple);
    workspace.add(Triple.create(blank, OwlTerms.ON_PROPERTY, restriction.property()), triple);
    workspace.add(Triple.create(blank, SOME_VALUES_FROM, restriction.filler()), triple);
    return triple;
  }

  /** Adds the triples of an axiom with blank nodes of their own, and returns the first. */
  Triple addCopy(List<Triple> triples) {
    Map<Node, Node> copies = new HashMap<>();
    UnaryOperator<Node> copy =
        node -> node.isBlank() ? copies.computeIfAbsent(node, old -> workspace.newBlank()) : node;
    List<Triple> all =
        triples.stream()
            .map(
                one ->
                    Triple.create(
                        copy.apply(one.getSubject()),
                        one.getPredicate(),
                        copy.apply(one.getObject())))
            .toList();
    all.forEach(one -> workspace.add(one, null));
    return all.get(0);
  }

  /** Declares an annotation property that is new, or it would be read as a link. */
  void declareIfNew(Node property) {
    if (workspace.needsDeclaration(property)) {
      workspace.add(property, BuiltInTerms.TYPE, OwlTerms.owl("AnnotationProperty"));
    }
  }

  /** Deletes an axiom, and the expression on its left unless something else needs that. */
  void deleteAxiom(Triple main) {
    delete(main);
    Node left = main.getSubject();
    List<Triple> rest = workspace.find(left, Node.ANY, Node.ANY);
    boolean isUnused =
        left.isBlank()
            && !workspace.has(Node.ANY, Node.ANY, left)
            && (workspace.has(left, OwlTerms.MEMBERS, Node.ANY)
                || new BlankStructures(triples()).triplesOf(left).containsAll(rest));
    if (isUnused) {
      rest.forEach(this::delete);
    }
  }

  /** Puts one triple in the place of another, and hands on its annotations. */
  void replace(Triple old, Triple next) {
    if (old.equals(next)) {
      return;
    }
    workspace.add(next, old);
    for (Triple target : annotations(old)) {
      Node axiom = target.getSubject();
      swap(Triple.create(axiom, SOURCE, old.getSubject()), next.getSubject());
      swap(
          Triple.create(axiom, OwlTerms.ANNOTATED_PROPERTY, old.getPredicate()),
          next.getPredicate());
      Optional<Restriction> restriction = restriction(next.getObject());
      if (restriction.isPresent() && !target.getObject().equals(old.getObject())) {
        // This file gives the axiom a copy of the structure, where others share it.
        add(axiom, OwlTerms.ANNOTATED_TARGET, restriction.get(), target);
        deleteWithStructure(target);
      } else {
        swap(target, next.getObject());
      }
    }
    deleteWithStructure(old);
  }

  /** Gives a triple another object, and leaves its annotations alone. */
  void swap(Triple triple, Node object) {
    if (!triple.getObject().equals(object)) {
      workspace.add(Triple.create(triple.getSubject(), triple.getPredicate(), object), triple);
      deleteWithStructure(triple);
    }
  }

  void delete(Triple triple) {
    for (Triple target : annotations(triple)) {
      workspace.find(target.getSubject(), Node.ANY, Node.ANY).forEach(this::deleteWithStructure);
    }
    deleteWithStructure(triple);
  }

  /** Deletes a triple or, if it is part of a blank-node structure, every axiom built on that. */
  void deleteEnclosing(Triple part) {
    Set<Node> seen = new HashSet<>();
    for (Deque<Triple> pending = new ArrayDeque<>(List.of(part)); !pending.isEmpty(); ) {
      Triple triple = pending.pop();
      Node subject = triple.getSubject();
      if (!isStructure(subject)) {
        delete(triple);
      } else if (seen.add(subject)) {
        List<Triple> uses = workspace.find(Node.ANY, Node.ANY, subject);
        pending.addAll(uses);
        if (uses.isEmpty()) {
          workspace.find(subject, Node.ANY, Node.ANY).forEach(this::deleteWithStructure);
        }
      }
    }
  }

  private boolean isStructure(Node node) {
    return new BlankStructures(triples()).isStructure(node);
  }

  private void deleteWithStructure(Triple top) {
    for (Deque<Triple> pending = new ArrayDeque<>(List.of(top)); !pending.isEmpty(); ) {
      Triple triple = pending.pop();
      workspace.delete(triple);
      Node object = triple.getObject();
      if (isStructure(object) && !workspace.has(Node.ANY, Node.ANY, object)) {
        pending.addAll(workspace.find(object, Node.ANY, Node.ANY));
      }
    }
  }

  /** The owl:annotatedTarget triple of each axiom that annotates a triple. */
  private List<Triple> annotations(Triple triple) {
    return new AnnotationFinder(triples())
        .nodesOn(triple).stream()
            .flatMap(axiom -> workspace.find(axiom, OwlTerms.ANNOTATED_TARGET, Node.ANY).stream())
            .toList();
  }

  private TripleLookup triples() {
    return TripleLookup.matching(workspace::find);
  }
}
