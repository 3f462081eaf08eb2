package org.ontoevolve.internal.kgcl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.fact.BuiltInTerms;

/**
 * The statements on edges. Between two classes, an edge of an ordinary property is an existential
 * restriction, as in OBO ontologies; any other edge is one triple.
 */
record EdgeStatements(KgclWorkspace workspace, AxiomEditor axioms, KgclNames kgclNames) {
  /** An edge, and the triple that writes it or that points at its restriction. */
  record Edge(Node predicate, Node object, Triple triple) {}

  /** Where a move must lead. */
  enum Direction {
    ANYWHERE,
    DOWN,
    UP
  }

  /** The triple of the edge, which may have been there. */
  Triple create(KgclWord subject, KgclWord predicate, KgclWord object) {
    Node from = kgclNames.ownTerm(subject);
    return write(from, predicate(from, predicate), kgclNames.reference(object), null);
  }

  void delete(KgclWord subject, KgclWord predicate, KgclWord object) {
    triples(subject, predicate, object).forEach(axioms::delete);
    workspace.preferDrop();
  }

  /** The triples that write an edge, of which there must be one. */
  List<Triple> triples(KgclWord subject, KgclWord predicate, KgclWord object) {
    Node from = kgclNames.ownTerm(subject);
    Node relation = predicate(from, predicate);
    Node to = kgclNames.term(object);
    List<Triple> reversed = reversed(from, relation, to);
    return reversed.isEmpty() || workspace.has(from, relation, to)
        ? existing(from, relation, to).stream().map(Edge::triple).toList()
        : reversed;
  }

  /** An edge such as a disjointness may be written from either end. */
  private List<Triple> reversed(Node subject, Node predicate, Node object) {
    return AxiomStatements.SYMMETRIC.contains(predicate)
        ? workspace.find(object, predicate, subject)
        : List.of();
  }

  /** A move that spells out its edge, whose object must be the term that the move leaves. */
  void moveEdge(
      KgclWord subject, KgclWord predicate, KgclWord object, KgclWord old, KgclWord next) {
    Node end = kgclNames.term(object);
    Node from = kgclNames.term(old);
    if (!end.equals(from)) {
      throw new KgclFault(
          "the edge leads to %s, but the move is from %s; these must be the same term"
              .formatted(kgclNames.name(end), kgclNames.name(from)));
    }
    move(subject, predicate, old, next, Direction.ANYWHERE);
  }

  /** Leads the edges between two terms elsewhere: all of them, or that of one predicate. */
  void move(
      KgclWord subject,
      @Nullable KgclWord predicate,
      KgclWord old,
      KgclWord next,
      Direction direction) {
    Node term = kgclNames.ownTerm(subject);
    Node from = kgclNames.term(old);
    Node to = kgclNames.reference(next);
    for (Edge edge :
        existing(term, predicate == null ? Node.ANY : predicate(term, predicate), from)) {
      if (direction != Direction.ANYWHERE) {
        boolean down = direction == Direction.DOWN;
        requireBelow(down ? to : from, down ? from : to, edge.predicate());
      }
      axioms.replace(edge.triple(), write(term, edge.predicate(), to, edge.triple()));
    }
    workspace.preferDrop();
  }

  void changePredicate(KgclWord subject, KgclWord object, KgclWord old, KgclWord next) {
    Node term = kgclNames.ownTerm(subject);
    Node predicate = predicate(term, next);
    for (Edge edge : existing(term, predicate(term, old), kgclNames.term(object))) {
      axioms.replace(edge.triple(), write(term, predicate, edge.object(), edge.triple()));
    }
    workspace.preferDrop();
  }

  private Node predicate(Node subject, KgclWord token) {
    Node predicate = kgclNames.reference(token);
    if (token.is("is_a") && !workspace.isClass(subject)) {
      return workspace.isProperty(subject) ? BuiltInTerms.SUB_PROPERTY_OF : BuiltInTerms.TYPE;
    }
    if (workspace.isClass(predicate) && !workspace.isProperty(predicate)) {
      throw new KgclFault(
          kgclNames.name(predicate) + " is a class; an edge reads subject, relation, object");
    }
    return predicate;
  }

  /** The triple of an edge, which is added unless it is there. */
  private Triple write(Node subject, Node predicate, Node object, @Nullable Triple beside) {
    if (subject.equals(object)
        && (predicate.equals(BuiltInTerms.SUB_CLASS_OF)
            || predicate.equals(BuiltInTerms.SUB_PROPERTY_OF))) {
      throw new KgclFault(kgclNames.name(subject) + " cannot be placed under itself");
    }
    List<Edge> there = between(subject, predicate, object);
    if (!there.isEmpty()) {
      return there.get(0).triple();
    }
    List<Triple> reversed = reversed(subject, predicate, object);
    if (!reversed.isEmpty()) {
      return reversed.get(0);
    }
    requireKindAbove(subject, predicate, object);
    if (!BuiltInTerms.isBuiltIn(predicate)
        && !workspace.isAnnotationProperty(predicate)
        && workspace.isClass(subject)) {
      return axioms.add(
          subject,
          BuiltInTerms.SUB_CLASS_OF,
          new AxiomEditor.Restriction(predicate, object),
          beside);
    }
    Triple triple = Triple.create(subject, predicate, object);
    workspace.add(triple, beside);
    return triple;
  }

  /** Fails if an is_a edge would join a class or an individual with a relation. */
  private void requireKindAbove(Node subject, Node predicate, Node object) {
    boolean isClass = workspace.isClass(object);
    boolean isProperty = workspace.isProperty(object);
    boolean needsClass =
        predicate.equals(BuiltInTerms.SUB_CLASS_OF) || predicate.equals(BuiltInTerms.TYPE);
    boolean needsProperty = predicate.equals(BuiltInTerms.SUB_PROPERTY_OF);
    if (isClass != isProperty && (isClass ? needsProperty : needsClass)) {
      throw new KgclFault(
          "%s is a %s, but the parent of %s must be a %s"
              .formatted(
                  kgclNames.name(object),
                  isClass ? "class" : "relation",
                  kgclNames.name(subject),
                  isClass ? "relation" : "class"));
    }
  }

  private List<Edge> from(Node subject) {
    return workspace.find(subject, Node.ANY, Node.ANY).stream()
        .map(
            triple ->
                axioms
                    .restriction(triple.getObject())
                    .filter(some -> triple.getPredicate().equals(BuiltInTerms.SUB_CLASS_OF))
                    .map(some -> new Edge(some.property(), some.filler(), triple))
                    .orElse(new Edge(triple.getPredicate(), triple.getObject(), triple)))
        .filter(edge -> edge.object().isURI())
        .toList();
  }

  List<Edge> between(Node subject, Node predicate, Node object) {
    return from(subject).stream()
        .filter(edge -> edge.object().equals(object))
        .filter(edge -> predicate.equals(Node.ANY) || edge.predicate().equals(predicate))
        .toList();
  }

  private List<Edge> existing(Node subject, Node predicate, Node object) {
    List<Edge> found = between(subject, predicate, object);
    if (found.isEmpty()) {
      Node shown = predicate.equals(Node.ANY) ? BuiltInTerms.SUB_CLASS_OF : predicate;
      List<Node> others =
          from(subject).stream()
              .filter(edge -> edge.predicate().equals(shown))
              .map(Edge::object)
              .toList();
      throw new KgclFault(
          "no "
              + (predicate.equals(Node.ANY) ? "" : kgclNames.name(predicate) + " ")
              + "edge is written from "
              + kgclNames.name(subject)
              + " to "
              + kgclNames.name(object)
              + (others.isEmpty()
                  ? ""
                  : "; its " + kgclNames.name(shown) + " edges lead to " + kgclNames.list(others)));
    }
    return found;
  }

  /** Fails unless is_a edges, or those of the predicate, lead from one term to the other. */
  private void requireBelow(Node lower, Node upper, Node predicate) {
    Set<Node> above = new HashSet<>();
    for (Deque<Node> pending = new ArrayDeque<>(List.of(lower)); !pending.isEmpty(); ) {
      for (Edge edge : from(pending.pop())) {
        if ((edge.predicate().equals(BuiltInTerms.SUB_CLASS_OF)
                || edge.predicate().equals(predicate))
            && above.add(edge.object())) {
          pending.add(edge.object());
        }
      }
    }
    if (!above.contains(upper) && !upper.equals(BuiltInTerms.THING)) {
      throw new KgclFault(
          kgclNames.name(lower)
              + " is not below "
              + kgclNames.name(upper)
              + "; use 'move' for this");
    }
  }
}
