package org.ontoevolve.internal.shapes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_OneOrMore1;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Path2;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.P_ZeroOrOne;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.time.Deadline;

/** Follows SHACL's paths and class hierarchy through triples, with no recursion over the data. */
record GraphWalker(TripleLookup triples, Deadline deadline) {
  private static final Path SUPERCLASS = PathFactory.pathLink(RDFS.Nodes.subClassOf);

  /** The value nodes of a focus node, each once. Without a path, that is the node itself. */
  Collection<Node> values(Node focus, @Nullable Path path) {
    return path == null ? List.of(focus) : follow(List.of(focus), path, true);
  }

  /** The focus nodes that have a value node. */
  Collection<Node> holders(Node value, @Nullable Path path) {
    return path == null ? List.of(value) : follow(List.of(value), path, false);
  }

  /** The nodes from which a path's walk comes to cross a triple. */
  Collection<Node> crossing(Triple triple, Path path, boolean forward) {
    if (path instanceof P_Link link) {
      return link.getNode().equals(triple.getPredicate())
          ? List.of(forward ? triple.getSubject() : triple.getObject())
          : List.of();
    }
    if (path instanceof P_Path2 pair) {
      Path first = forward ? pair.getLeft() : pair.getRight();
      Path second = forward ? pair.getRight() : pair.getLeft();
      Set<Node> starts = new HashSet<>(crossing(triple, first, forward));
      Collection<Node> later = crossing(triple, second, forward);
      starts.addAll(path instanceof P_Seq ? follow(later, first, !forward) : later);
      return starts;
    }
    Path step = ((P_Path1) path).getSubPath();
    if (path instanceof P_Inverse) {
      return crossing(triple, step, !forward);
    }
    Collection<Node> starts = crossing(triple, step, forward);
    return path instanceof P_ZeroOrOne ? starts : closure(starts, step, !forward);
  }

  /** A node's types and their superclasses. */
  Set<Node> classes(Node node) {
    return closure(triples.objects(node, RDF.Nodes.type), SUPERCLASS, true);
  }

  /** A class and its superclasses. */
  Set<Node> superclasses(Node type) {
    return closure(List.of(type), SUPERCLASS, true);
  }

  boolean isInstance(Node node, Node type) {
    List<Node> types = triples.objects(node, RDF.Nodes.type);
    return types.contains(type) || closure(types, SUPERCLASS, true).contains(type);
  }

  /** The instances of a class and of its subclasses. */
  Collection<Node> instances(Node type) {
    return follow(
        closure(List.of(type), SUPERCLASS, false), PathFactory.pathLink(RDF.Nodes.type), false);
  }

  private Collection<Node> follow(Collection<Node> starts, Path path, boolean forward) {
    if (path instanceof P_Link link) {
      if (starts.size() == 1) {
        return step(starts.iterator().next(), link.getNode(), forward);
      }
      deadline.check();
      Set<Node> ends = new LinkedHashSet<>();
      starts.forEach(start -> ends.addAll(step(start, link.getNode(), forward)));
      return ends;
    }
    if (path instanceof P_Path2 pair) {
      Collection<Node> first = follow(starts, forward ? pair.getLeft() : pair.getRight(), forward);
      Path second = forward ? pair.getRight() : pair.getLeft();
      return path instanceof P_Seq
          ? follow(first, second, forward)
          : union(first, follow(starts, second, forward));
    }
    Path step = ((P_Path1) path).getSubPath();
    if (path instanceof P_Inverse) {
      return follow(starts, step, !forward);
    }
    if (path instanceof P_ZeroOrOne) {
      return union(starts, follow(starts, step, forward));
    }
    return closure(
        path instanceof P_OneOrMore1 ? follow(starts, step, forward) : starts, step, forward);
  }

  private List<Node> step(Node start, Node predicate, boolean forward) {
    return forward ? triples.objects(start, predicate) : triples.subjects(predicate, start);
  }

  private Set<Node> closure(Collection<Node> starts, Path step, boolean forward) {
    Set<Node> reached = new LinkedHashSet<>(starts);
    for (Collection<Node> front = starts; !front.isEmpty(); ) {
      deadline.check();
      List<Node> next = new ArrayList<>();
      for (Node node : follow(front, step, forward)) {
        if (reached.add(node)) {
          next.add(node);
        }
      }
      front = next;
    }
    return reached;
  }

  private static Set<Node> union(Collection<Node> some, Collection<Node> others) {
    Set<Node> all = new LinkedHashSet<>(some);
    all.addAll(others);
    return all;
  }
}
