package org.ontoevolve.internal.axiom;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** The triples of a lookup, less some. */
record ReducedLookup(TripleLookup whole, Set<Triple> gone) implements TripleLookup {
  @Override
  public List<Triple> about(Node subject) {
    return kept(whole.about(subject), triple -> triple);
  }

  @Override
  public List<Triple> pointingAt(Node object) {
    return kept(whole.pointingAt(object), triple -> triple);
  }

  @Override
  public List<Node> objects(Node subject, Node predicate) {
    return kept(
        whole.objects(subject, predicate), object -> Triple.create(subject, predicate, object));
  }

  @Override
  public List<Node> subjects(Node predicate, Node object) {
    return kept(
        whole.subjects(predicate, object), subject -> Triple.create(subject, predicate, object));
  }

  @Override
  public boolean anySubject(Node predicate, Node object, Predicate<Node> test) {
    return whole.anySubject(
        predicate,
        object,
        test.and(subject -> !gone.contains(Triple.create(subject, predicate, object))));
  }

  @Override
  public boolean anyObject(Node subject, Node predicate, Predicate<Node> test) {
    return whole.anyObject(
        subject,
        predicate,
        object -> !gone.contains(Triple.create(subject, predicate, object)) && test.test(object));
  }

  @Override
  public boolean contains(Triple triple) {
    return !gone.contains(triple) && whole.contains(triple);
  }

  private <T> List<T> kept(List<T> found, Function<T, Triple> triple) {
    List<T> kept = new ArrayList<>(found.size());
    for (T each : found) {
      if (!gone.contains(triple.apply(each))) {
        kept.add(each);
      }
    }
    return kept;
  }
}
