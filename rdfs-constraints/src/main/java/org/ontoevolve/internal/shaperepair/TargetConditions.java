package org.ontoevolve.internal.shaperepair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.engine.Target;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.vocabulary.RDF;
import org.ontoevolve.internal.formula.Formula;
import org.ontoevolve.internal.formula.FormulaEvaluator;
import org.ontoevolve.internal.formula.FormulaRewriter;
import org.ontoevolve.internal.statement.EditOffers;
import org.ontoevolve.internal.statement.TripleState;

/**
 * The condition under which a shape is checked on a node. A target of the start stays one whatever
 * is deleted, unless an edit lets it escape.
 */
final class TargetConditions {
  private record Application(Shape shape, Node focus, boolean pinned) {}

  private final ShapeStructure structure;
  private final ValueProposals proposals;
  private final EditOffers offers;
  private final PathValues paths;
  private final LinkOffers links;
  private final FormulaEvaluator<TripleState> atStart;
  private final Map<Application, Formula<TripleState>> known = new HashMap<>();

  TargetConditions(
      ShapeStructure structure, ValueProposals proposals, EditOffers offers, PathValues paths) {
    this.structure = structure;
    this.proposals = proposals;
    this.offers = offers;
    this.paths = paths;
    this.links = new LinkOffers(offers);
    this.atStart = new FormulaEvaluator<>(it -> offers.start().contains(it.triple()));
  }

  /**
   * A condition as it binds a node. Deleting the last type that makes the node a target is an
   * escape too, even if that type is the very fault, so no milder edit may meet a condition by it.
   * A faulty link is different: it may go although it is all that makes its node a target.
   */
  Formula<TripleState> binding(Shape shape, Node focus, Formula<TripleState> condition) {
    Formula<TripleState> applies = applies(shape, focus, true);
    Formula<TripleState> stays = applies(shape, focus, false);
    Set<TripleState> atRisk = new HashSet<>(Formula.atomsOf(List.of(stays)));
    atRisk.removeIf(
        it -> !it.triple().getPredicate().equals(RDF.Nodes.type) || offers.isSettled(it.triple()));
    boolean mayEscape =
        !atRisk.isEmpty()
            && Formula.atomsOf(List.of(condition)).stream().anyMatch(atRisk::contains);
    return applies.implies(mayEscape ? condition.and(stays) : condition);
  }

  /** With {@code pinned}, the targets of the start count as well as those of the result. */
  private Formula<TripleState> applies(Shape shape, Node focus, boolean pinned) {
    Application application = new Application(shape, focus, pinned);
    Formula<TripleState> applies = known.get(application);
    if (applies == null) {
      applies = anyWay(shape, focus, pinned);
      known.put(application, applies);
    }
    return applies;
  }

  /** The node is a target of the shape, or a value of one that has it as {@code sh:property}. */
  private Formula<TripleState> anyWay(Shape shape, Node focus, boolean pinned) {
    List<Formula<TripleState>> ways = new ArrayList<>();
    shape.getTargets().forEach(target -> ways.add(isTarget(shape, target, focus, pinned)));
    for (Shape parent : structure.parents(shape)) {
      paths
          .of(focus, ShapePath.of(parent).reversed())
          .forEach(
              (above, reached) -> {
                Formula<TripleState> way = reached.and(applies(parent, above, pinned));
                if (!way.isFalse()) {
                  links.unlink(reached);
                  ways.add(way);
                }
              });
    }
    return Formula.any(ways);
  }

  private Formula<TripleState> isTarget(Shape shape, Target target, Node focus, boolean pinned) {
    Node term = target.getObject();
    return switch (target.getTargetType()) {
      case targetNode -> Formula.constant(term.equals(focus));
      case targetClass, implicitClass -> isInstance(focus, term, pinned);
      case targetSubjectsOf -> hasLink(focus, ShapePath.forward(term), pinned);
      case targetObjectsOf -> {
        Formula<TripleState> linked = hasLink(focus, new ShapePath.OneStep(term, true), pinned);
        if (pinned && shape.isNodeShape()) {
          proposals.correct(shape, focus, linked);
        }
        yield linked;
      }
      case targetExtension -> {
        offers.guessed();
        yield Formula.constant(true);
      }
    };
  }

  private Formula<TripleState> isInstance(Node focus, Node type, boolean pinned) {
    List<Formula<TripleState>> ways = new ArrayList<>();
    for (Node own : paths.of(focus, ShapePath.forward(RDF.Nodes.type)).keySet()) {
      ways.add(
          makesTarget(
              Triple.create(focus, RDF.Nodes.type, own),
              paths.isSubclass(own, type),
              focus,
              pinned));
    }
    return Formula.any(ways);
  }

  private Formula<TripleState> hasLink(Node focus, ShapePath.OneStep step, boolean pinned) {
    return Formula.any(
        paths.of(focus, step).keySet().stream()
            .map(
                other ->
                    makesTarget(step.link(focus, other), Formula.constant(true), focus, pinned))
            .toList());
  }

  private Formula<TripleState> makesTarget(
      Triple triple, Formula<TripleState> proviso, Node focus, boolean pinned) {
    Formula<TripleState> way = TripleState.present(triple).and(proviso);
    if (!pinned) {
      return way;
    }
    if (atStart.holds(way)) {
      return new FormulaRewriter<TripleState, TripleState>(it -> held(it.triple(), focus))
          .rewrite(way);
    }
    // No lock holds a node to a shape that only a side-effect would put it under.
    links.delete(way, Formula.constant(true));
    return way;
  }

  private Formula<TripleState> held(Triple triple, Node focus) {
    if (!offers.start().contains(triple)) {
      return TripleState.present(triple);
    }
    offers.untarget(triple);
    return TripleState.targeting(triple, focus);
  }
}
