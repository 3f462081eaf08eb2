package org.ontoevolve.internal.statementrequest;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.AxiomDecoder;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.statement.StatementGraph;

/**
 * The links that deleted ones implied, and that {@code --implied keep} asks to be written. They
 * bridge each deleted link: from its subject to what stood above its object, and from what stood
 * below its subject to its object. Those that follow from the rest are left out.
 */
final class KeptLinks {
  /** A step up. Its target is a term, or a restriction as the node that spells it. */
  private record Link(Node from, Node predicate, Node to) {}

  private final TripleLookup before;
  private final AxiomDecoder decoder;
  private final Set<Node> goneTerms;
  private final Set<List<Object>> refused = new HashSet<>();
  private final Set<List<Object>> seen = new HashSet<>();
  private final List<Link> bridges = new ArrayList<>();

  private KeptLinks(StatementGraph before, StatementGraph after, Set<Node> goneTerms) {
    this.before = before.triples();
    this.decoder = new AxiomDecoder(before.triples().plus(after.triples()));
    this.goneTerms = goneTerms;
  }

  /**
   * The triples to add.
   *
   * @param deleted the triples that the first graph has and the second lacks
   * @param goneTerms the terms that are deleted or made obsolete
   */
  static List<Triple> of(
      StatementGraph before,
      StatementGraph after,
      Collection<Triple> deleted,
      Set<Node> goneTerms,
      Supplier<Node> blanks) {
    KeptLinks kept = new KeptLinks(before, after, goneTerms);
    List<Link> lost = deleted.stream().filter(kept::isLink).map(KeptLinks::link).toList();
    lost.forEach(link -> kept.refused.add(kept.meaning(link)));
    kept.bridge(lost);
    List<Triple> triples = new ArrayList<>();
    for (Link link : kept.needed(after.triples())) {
      Node target = link.to().isBlank() ? blanks.get() : link.to();
      triples.add(Triple.create(link.from(), link.predicate(), target));
      if (target.isBlank()) {
        before.triples().about(link.to()).stream()
            .map(part -> Triple.create(target, part.getPredicate(), part.getObject()))
            .forEach(triples::add);
      }
    }
    return triples;
  }

  private static Link link(Triple triple) {
    return new Link(triple.getSubject(), triple.getPredicate(), triple.getObject());
  }

  private boolean isLink(Triple triple) {
    Node predicate = triple.getPredicate();
    Node object = triple.getObject();
    if (!triple.getSubject().isURI() || BuiltInTerms.isBuiltIn(object)) {
      return false;
    }
    if (object.isURI()) {
      return predicate.equals(BuiltInTerms.SUB_CLASS_OF)
          || predicate.equals(BuiltInTerms.SUB_PROPERTY_OF)
          || predicate.equals(BuiltInTerms.TYPE);
    }
    return predicate.equals(BuiltInTerms.SUB_CLASS_OF)
        && !before.objects(object, OwlTerms.SOME_VALUES_FROM).isEmpty()
        && before.about(object).stream().allMatch(part -> part.getObject().isURI());
  }

  private List<Object> meaning(Link link) {
    return List.of(link.from(), link.predicate(), target(link.to()));
  }

  private Object target(Node node) {
    return node.isBlank() ? decoder.classExpression(node) : node;
  }

  private static Node hierarchy(Node predicate) {
    return predicate.equals(BuiltInTerms.TYPE) ? BuiltInTerms.SUB_CLASS_OF : predicate;
  }

  private void bridge(List<Link> lost) {
    for (Deque<Link> pending = new ArrayDeque<>(lost); !pending.isEmpty(); ) {
      Link link = pending.remove();
      if (link.from().equals(link.to()) || !seen.add(meaning(link))) {
        continue;
      }
      boolean subjectGone = goneTerms.contains(link.from());
      boolean objectGone = isGone(link.to());
      if (!subjectGone && !objectGone && !refused.contains(meaning(link))) {
        bridges.add(link);
        continue;
      }
      if (subjectGone || !objectGone) {
        below(link).forEach(pending::add);
      }
      if (!subjectGone) {
        above(link).forEach(pending::add);
      }
    }
  }

  private boolean isGone(Node target) {
    return target.isBlank()
        ? before.about(target).stream().map(Triple::getObject).anyMatch(goneTerms::contains)
        : goneTerms.contains(target);
  }

  private Stream<Link> below(Link link) {
    return before.pointingAt(link.from()).stream()
        .filter(this::isLink)
        .filter(triple -> hierarchy(triple.getPredicate()).equals(link.predicate()))
        .map(triple -> new Link(triple.getSubject(), triple.getPredicate(), link.to()))
        .filter(lower -> isLink(Triple.create(lower.from(), lower.predicate(), lower.to())));
  }

  private Stream<Link> above(Link link) {
    return before.objects(link.to(), hierarchy(link.predicate())).stream()
        .filter(parent -> isLink(Triple.create(link.from(), link.predicate(), parent)))
        .map(parent -> new Link(link.from(), link.predicate(), parent));
  }

  /** Drops each bridge that the written links and the remaining bridges imply. */
  private List<Link> needed(TripleLookup after) {
    Map<Node, List<Link>> open = new LinkedHashMap<>();
    bridges.forEach(link -> open.computeIfAbsent(link.from(), from -> new ArrayList<>()).add(link));
    for (Link link : bridges) {
      List<Link> siblings = Objects.requireNonNull(open.get(link.from()));
      siblings.remove(link);
      if (!follows(link, after, open)) {
        siblings.add(link);
      }
    }
    return open.values().stream().flatMap(List::stream).toList();
  }

  private boolean follows(Link link, TripleLookup after, Map<Node, List<Link>> open) {
    Object goal = target(link.to());
    Set<Node> reached = new HashSet<>(Set.of(link.from()));
    for (Deque<Node> pending = new ArrayDeque<>(reached); !pending.isEmpty(); ) {
      Node at = pending.remove();
      Node step = at.equals(link.from()) ? link.predicate() : hierarchy(link.predicate());
      List<Node> parents = new ArrayList<>(after.objects(at, step));
      open.getOrDefault(at, List.of()).stream()
          .filter(bridge -> bridge.predicate().equals(step))
          .forEach(bridge -> parents.add(bridge.to()));
      if (parents.stream().map(this::target).anyMatch(goal::equals)) {
        return true;
      }
      parents.stream()
          .filter(parent -> parent.isURI() && !goneTerms.contains(parent) && reached.add(parent))
          .forEach(pending::add);
    }
    return false;
  }
}
