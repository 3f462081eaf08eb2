package org.ontoevolve.internal.merge;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.diff.KeyedStatement;
import org.ontoevolve.internal.diff.StatementKey;
import org.ontoevolve.internal.rdf.Patch;

/** Collects the quads that leave and enter our document when statements go as theirs has them. */
final class MergePatch {
  private final BothSides sides;
  private final StatementCopies copies;
  private final MergeInput ours;
  private final Map<Node, StatementFinder> finders;
  private final Set<Quad> replacedMains = new HashSet<>();
  private final Set<Quad> replaced = new LinkedHashSet<>();
  private final Set<Quad> added = new LinkedHashSet<>();
  private final @Nullable MergePatch earlier;

  MergePatch(BothSides sides, StatementCopies copies) {
    this(sides, copies, null);
  }

  private MergePatch(BothSides sides, StatementCopies copies, @Nullable MergePatch earlier) {
    this.sides = sides;
    this.copies = copies;
    this.ours = sides.ours().input();
    this.earlier = earlier;
    this.finders = earlier == null ? new HashMap<>() : earlier.finders;
  }

  /** An empty patch that is to be applied after this one, which must be complete. */
  MergePatch next() {
    return new MergePatch(sides, copies, this);
  }

  /** Brings in an edit of theirs that is in no conflict. */
  void merge(StatementEdit their) {
    StatementEdit our = sides.counterpart(their);
    if (our == null || their.deletes()) {
      takeTheirs(their.key());
    } else if (!our.deletes() && !sides.isShared(their)) {
      replace(our.statement());
      added.addAll(new AnnotationMerge(our, their, this::asOurs).quads());
    }
  }

  void takeTheirs(StatementKey key) {
    StatementEdit their = sides.theirs().of(key);
    if (their != null && sides.isShared(their)) {
      return;
    }
    copies.in(MergeSide.OURS, key).ifPresent(this::replace);
    copies.in(MergeSide.THEIRS, key).stream()
        .flatMap(statement -> statement.quads().stream())
        .map(
            it ->
                Quad.create(
                    it.getGraph(),
                    asOurs(it.getSubject()),
                    it.getPredicate(),
                    asOurs(it.getObject())))
        .forEach(added::add);
  }

  private void replace(KeyedStatement statement) {
    statement
        .copies()
        .forEach(copy -> replacedMains.add(Quad.create(statement.graph(), copy.main())));
    replaced.addAll(statement.quads());
  }

  /** An individual that ours has too is ours' node. Any other keeps its label, if that is free. */
  private Node asOurs(Node node) {
    Optional<Node> same =
        sides.theirs().input().isBlankIndividual(node)
            ? sides.theirs().inBase(node).flatMap(sides.ours()::fromBase)
            : Optional.empty();
    Node free = node;
    while (free.isBlank()
        && (ours.mentions(free) || (!free.equals(node) && sides.theirs().input().mentions(free)))) {
      free = NodeFactory.createBlankNode(free.getBlankNodeLabel() + "t");
    }
    return same.orElse(free);
  }

  Patch patch() {
    return new Patch(
        replaced.stream().filter(this::goes).toList(),
        added.stream().filter(quad -> !isThere(quad)).toList());
  }

  private boolean isThere(Quad quad) {
    return earlier == null
        ? ours.holds(quad)
        : earlier.added.contains(quad) || (ours.holds(quad) && !earlier.goes(quad));
  }

  /** A part that statements share goes with the last of them. */
  private boolean goes(Quad quad) {
    Node graph = quad.getGraph();
    return replaced.contains(quad)
        && !added.contains(quad)
        && (earlier == null || !earlier.added.contains(quad))
        && finders
            .computeIfAbsent(graph, name -> new StatementFinder(ours.graph(name)))
            .mainTriplesOf(quad.asTriple())
            .stream()
            .map(main -> Quad.create(graph, main))
            .allMatch(
                main ->
                    replacedMains.contains(main)
                        || (earlier != null && earlier.replacedMains.contains(main)));
  }
}
