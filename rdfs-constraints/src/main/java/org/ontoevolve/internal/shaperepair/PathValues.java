package org.ontoevolve.internal.shaperepair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.internal.formula.Formula;
import org.ontoevolve.internal.statement.EditOffers;
import org.ontoevolve.internal.statement.TripleState;
import org.ontoevolve.internal.time.Deadline;

/** Finds the nodes that a path may lead to, each with the condition under which it does. */
final class PathValues {
  private static final ShapePath SUPERCLASSES =
      new ShapePath.OnceOrMore(ShapePath.forward(RDFS.Nodes.subClassOf));

  private record PathStart(Node focus, ShapePath path) {}

  private final EditOffers offers;
  private final Deadline deadline;
  private final Map<PathStart, Map<Node, Formula<TripleState>>> known = new HashMap<>();

  PathValues(EditOffers offers, Deadline deadline) {
    this.offers = offers;
    this.deadline = deadline;
  }

  Map<Node, Formula<TripleState>> of(Node focus, ShapePath path) {
    PathStart start = new PathStart(focus, path);
    Map<Node, Formula<TripleState>> values = known.get(start);
    if (values == null) {
      deadline.check();
      values = walk(focus, path);
      known.put(start, values);
    }
    return values;
  }

  /** The condition for one value. After a single step that needs no look at the others. */
  Formula<TripleState> leadsTo(Node focus, ShapePath path, Node value) {
    return path instanceof ShapePath.OneStep step
        ? TripleState.present(step.link(focus, value))
        : of(focus, path).getOrDefault(value, Formula.constant(false));
  }

  Formula<TripleState> isSubclass(Node lower, Node upper) {
    return lower.equals(upper) ? Formula.constant(true) : leadsTo(lower, SUPERCLASSES, upper);
  }

  Formula<TripleState> isInstance(Node node, Node type) {
    List<Formula<TripleState>> ways = new ArrayList<>();
    of(node, ShapePath.forward(RDF.Nodes.type))
        .forEach((own, typed) -> ways.add(typed.and(isSubclass(own, type))));
    return Formula.any(ways);
  }

  private Map<Node, Formula<TripleState>> walk(Node focus, ShapePath path) {
    Map<Node, List<Formula<TripleState>>> ways = new LinkedHashMap<>();
    BiConsumer<Node, Formula<TripleState>> reach =
        (value, way) -> ways.computeIfAbsent(value, it -> new ArrayList<>(1)).add(way);
    if (path instanceof ShapePath.OneStep step) {
      Node predicate = step.predicate();
      (step.inverse() ? offers.subjects(predicate, focus) : offers.objects(focus, predicate))
          .forEach(value -> reach.accept(value, leadsTo(focus, step, value)));
    } else if (path instanceof ShapePath.OneThenOther both) {
      of(focus, both.first())
          .forEach(
              (middle, first) ->
                  of(middle, both.second())
                      .forEach((value, second) -> reach.accept(value, first.and(second))));
    } else if (path instanceof ShapePath.OneOrOther either) {
      of(focus, either.first()).forEach(reach);
      of(focus, either.second()).forEach(reach);
    } else if (path instanceof ShapePath.OnceOrMore repeated) {
      return closure(focus, repeated.step());
    } else {
      return Map.of(focus, Formula.constant(true));
    }
    Map<Node, Formula<TripleState>> values = new LinkedHashMap<>();
    ways.forEach((value, all) -> values.put(value, Formula.any(all)));
    return values;
  }

  private Map<Node, Formula<TripleState>> closure(Node focus, ShapePath step) {
    Map<Node, Formula<TripleState>> reached = new LinkedHashMap<>();
    for (Deque<Node> pending = new ArrayDeque<>(List.of(focus)); !pending.isEmpty(); ) {
      Node from = pending.remove();
      Formula<TripleState> there =
          from.equals(focus) ? Formula.constant(true) : Objects.requireNonNull(reached.get(from));
      of(from, step)
          .forEach(
              (to, way) -> {
                if (!reached.containsKey(to) && !to.equals(focus)) {
                  pending.add(to);
                }
                reached.computeIfAbsent(to, it -> Formula.fixpoint()).follows(there.and(way));
              });
    }
    return reached;
  }
}
