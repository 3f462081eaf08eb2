package org.ontoevolve.internal.axiom;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** The triples of two lookups, each asked in its own quickest way. */
record UnionLookup(TripleLookup first, TripleLookup second) implements TripleLookup {
  @Override
  public List<Triple> about(Node subject) {
    return union(first.about(subject), second.about(subject));
  }

  @Override
  public List<Triple> pointingAt(Node object) {
    return union(first.pointingAt(object), second.pointingAt(object));
  }

  @Override
  public List<Node> objects(Node subject, Node predicate) {
    return union(first.objects(subject, predicate), second.objects(subject, predicate));
  }

  @Override
  public List<Node> subjects(Node predicate, Node object) {
    return union(first.subjects(predicate, object), second.subjects(predicate, object));
  }

  @Override
  public boolean anySubject(Node predicate, Node object, Predicate<Node> test) {
    return first.anySubject(predicate, object, test) || second.anySubject(predicate, object, test);
  }

  @Override
  public boolean anyObject(Node subject, Node predicate, Predicate<Node> test) {
    return first.anyObject(subject, predicate, test) || second.anyObject(subject, predicate, test);
  }

  @Override
  public boolean contains(Triple triple) {
    return first.contains(triple) || second.contains(triple);
  }

  private static <T> List<T> union(List<T> some, List<T> others) {
    if (some.isEmpty() || others.isEmpty()) {
      return some.isEmpty() ? others : some;
    }
    Set<T> extra = new LinkedHashSet<>(others);
    some.forEach(extra::remove);
    List<T> all = new ArrayList<>(some);
    all.addAll(extra);
    return all;
  }
}
