package org.ontoevolve.internal.axiom;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.rdf.Document;

/** Finds triples by subject or by object. A triple that is in several graphs is found once. */
public interface TripleLookup {
  /** Finds the triples that fit a pattern, in which {@link Node#ANY} stands for any term. */
  @FunctionalInterface
  interface PatternSearch {
    List<Triple> find(Node subject, Node predicate, Node object);
  }

  /** The triples with this subject. */
  List<Triple> about(Node subject);

  /** The triples with this object. */
  List<Triple> pointingAt(Node object);

  /** A document's triples. They are indexed by object when that is first needed. */
  static TripleLookup of(Document document) {
    return new DocumentLookup(document);
  }

  /** Some loose triples, such as those of a patch. */
  static TripleLookup of(Collection<Triple> triples) {
    Map<Node, List<Triple>> bySubject = new HashMap<>();
    Map<Node, List<Triple>> byObject = new HashMap<>();
    for (Triple triple : new LinkedHashSet<>(triples)) {
      bySubject.computeIfAbsent(triple.getSubject(), unused -> new ArrayList<>()).add(triple);
      byObject.computeIfAbsent(triple.getObject(), unused -> new ArrayList<>()).add(triple);
    }
    return of(
        subject -> bySubject.getOrDefault(subject, List.of()),
        object -> byObject.getOrDefault(object, List.of()));
  }

  /** The triples that two functions find, by subject and by object. */
  static TripleLookup of(
      Function<Node, List<Triple>> bySubject, Function<Node, List<Triple>> byObject) {
    return new TripleLookup() {
      @Override
      public List<Triple> about(Node subject) {
        return bySubject.apply(subject);
      }

      @Override
      public List<Triple> pointingAt(Node object) {
        return byObject.apply(object);
      }
    };
  }

  /** The triples of a store that is searched by patterns. */
  static TripleLookup matching(PatternSearch search) {
    return new TripleLookup() {
      @Override
      public List<Triple> about(Node subject) {
        return search.find(subject, Node.ANY, Node.ANY);
      }

      @Override
      public List<Triple> pointingAt(Node object) {
        return search.find(Node.ANY, Node.ANY, object);
      }

      @Override
      public List<Node> subjects(Node predicate, Node object) {
        return search.find(Node.ANY, predicate, object).stream().map(Triple::getSubject).toList();
      }
    };
  }

  /** These triples together with some others. */
  default TripleLookup plus(TripleLookup other) {
    return new UnionLookup(this, other);
  }

  /** These triples less some. */
  default TripleLookup minus(Set<Triple> gone) {
    return new ReducedLookup(this, gone);
  }

  default List<Node> objects(Node subject, Node predicate) {
    List<Node> objects = new ArrayList<>(1);
    for (Triple triple : about(subject)) {
      if (triple.getPredicate().equals(predicate)) {
        objects.add(triple.getObject());
      }
    }
    return objects;
  }

  default boolean contains(Triple triple) {
    return objects(triple.getSubject(), triple.getPredicate()).contains(triple.getObject());
  }

  /** The first of the {@link #objects}. */
  default Optional<Node> object(Node subject, Node predicate) {
    List<Node> objects = objects(subject, predicate);
    return objects.isEmpty() ? Optional.empty() : Optional.of(objects.get(0));
  }

  default List<Node> subjects(Node predicate, Node object) {
    return pointingAt(object).stream()
        .filter(triple -> triple.getPredicate().equals(predicate))
        .map(Triple::getSubject)
        .toList();
  }

  /** Whether one of the {@link #objects} passes a test, if possible without listing them all. */
  default boolean anyObject(Node subject, Node predicate, Predicate<Node> test) {
    return objects(subject, predicate).stream().anyMatch(test);
  }

  /** Whether one of the {@link #subjects} passes a test, if possible without listing them all. */
  default boolean anySubject(Node predicate, Node object, Predicate<Node> test) {
    return subjects(predicate, object).stream().anyMatch(test);
  }

  /** The members of an RDF list, unless it forks, breaks off or runs in a circle. */
  default Optional<List<Node>> list(Node head) {
    List<Node> members = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    for (Node cell = head; !cell.equals(OwlTerms.NIL); ) {
      List<Node> first = objects(cell, OwlTerms.FIRST);
      List<Node> rest = objects(cell, OwlTerms.REST);
      if (first.size() != 1 || rest.size() != 1 || !seen.add(cell)) {
        return Optional.empty();
      }
      members.add(first.get(0));
      cell = rest.get(0);
    }
    return Optional.of(members);
  }
}
