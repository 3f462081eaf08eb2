package org.ontoevolve.internal.shaperepair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.engine.constraint.ClassConstraint;
import org.apache.jena.shacl.engine.constraint.ClosedConstraint;
import org.apache.jena.shacl.engine.constraint.ConstraintOpN;
import org.apache.jena.shacl.engine.constraint.ConstraintTerm;
import org.apache.jena.shacl.engine.constraint.QualifiedValueShape;
import org.apache.jena.shacl.engine.constraint.ShNode;
import org.apache.jena.shacl.engine.constraint.ShNot;
import org.apache.jena.shacl.engine.constraint.ShOr;
import org.apache.jena.shacl.engine.constraint.ShXone;
import org.apache.jena.shacl.parser.Constraint;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.ontoevolve.internal.formula.Formula;
import org.ontoevolve.internal.shapes.ShapeResult;
import org.ontoevolve.internal.shapes.ShapeValidator;
import org.ontoevolve.internal.statement.EditOffers;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.TripleState;
import org.ontoevolve.internal.statement.ViolationConditions;
import org.ontoevolve.internal.time.Deadline;

/**
 * Turns a shape at a node into the condition under which the node conforms.
 *
 * <p>Each step is told whether its condition is wanted true or false, and offers the edits that
 * could move it that way. So an edit that is not offered cannot help, and a best choice among the
 * offered ones is a best one. A shape that needs itself holds unless a fault can be derived.
 */
final class ShapeGrounder implements ViolationConditions.Grounder {
  private record Conformance(Shape shape, Node node, boolean wanted) {}

  private final ShapeValidator validator;
  private final ShapeStructure structure;
  private final ValueProposals proposals;
  private final EditOffers offers;
  private final Deadline deadline;
  private final PathValues paths;
  private final LinkOffers links;
  private final CountConditions counts;
  private final ClashConditions clashes;
  private final TargetConditions targets;
  private final Map<Conformance, Formula<TripleState>> known = new HashMap<>();
  private final Deque<Runnable> undefined = new ArrayDeque<>();

  ShapeGrounder(
      ShapeValidator validator,
      ShapeStructure structure,
      ValueProposals proposals,
      EditOffers offers,
      Deadline deadline) {
    this.validator = validator;
    this.structure = structure;
    this.proposals = proposals;
    this.offers = offers;
    this.deadline = deadline;
    this.paths = new PathValues(offers, deadline);
    this.links = new LinkOffers(offers);
    this.counts = new CountConditions(structure, proposals, offers, paths, links, this::conforms);
    this.clashes = new ClashConditions(proposals, offers, paths, links);
    this.targets = new TargetConditions(structure, proposals, offers, paths);
  }

  @Override
  public Formula<TripleState> absent(Justification found) {
    ShapeResult result = ShapeFinding.of(found).orElseThrow();
    Shape shape = structure.shape(result.shape());
    ShapeSite site = new ShapeSite(shape, result.focus(), result.value());
    List<Formula<TripleState>> all = new ArrayList<>();
    for (Constraint constraint : shape.getConstraints()) {
      if (constraint instanceof QualifiedValueShape qualified) {
        counts.qualifiedBound(site, qualified, result.component()).ifPresent(all::add);
      } else if (result.component().equals(constraint.getComponent()) && isCore(constraint)) {
        all.add(
            constraint instanceof ClosedConstraint
                ? clashes.breachAbsent(result, shape)
                : holds(site, constraint, true));
      }
    }
    return whereItApplies(site, all.isEmpty() ? namedLinkGoes(site, result) : Formula.all(all));
  }

  @Override
  public Formula<TripleState> noWorse(Justification found) {
    ShapeResult result = ShapeFinding.of(found).orElseThrow();
    ShapeSite site = new ShapeSite(structure.shape(result.shape()), result.focus(), null);
    if (result.component().equals(SHACL.UniqueLangConstraintComponent)) {
      Map<String, Long> before =
          ShapeConditions.languages(offers.before(), site.shape(), site.focus(), deadline);
      return whereItApplies(site, counts.uniqueLanguages(site, before, true));
    }
    int before =
        validator.resultsOf(offers.before(), site.shape(), site.focus(), deadline).stream()
            .filter(old -> old.violation().equals(found.violation()))
            .mapToInt(ShapeResult::count)
            .findFirst()
            .orElse(ShapeResult.NO_COUNT);
    return before == ShapeResult.NO_COUNT
        ? Formula.constant(true)
        : whereItApplies(site, counts.within(site, result.component(), before));
  }

  private Formula<TripleState> whereItApplies(ShapeSite site, Formula<TripleState> condition) {
    while (!undefined.isEmpty()) {
      links.withoutWaiting(undefined.remove());
    }
    Formula<TripleState> whole = targets.binding(site.shape(), site.focus(), condition);
    links.settle(whole);
    return whole;
  }

  /** What a query rests on is unknown, so the links that its result names are the candidates. */
  private Formula<TripleState> namedLinkGoes(ShapeSite site, ShapeResult result) {
    offers.guessed();
    Node value = site.focus().equals(result.value()) ? null : result.value();
    List<Formula<TripleState>> named = new ArrayList<>();
    if (result.path() != null) {
      paths
          .of(site.focus(), ShapePath.of(result.path()))
          .forEach(
              (each, reached) -> {
                if (value == null || value.equals(each)) {
                  named.add(reached);
                }
              });
    } else if (value != null) {
      offers.about(site.focus()).stream()
          .filter(triple -> triple.getObject().equals(value))
          .forEach(triple -> named.add(TripleState.present(triple)));
    }
    named.forEach(links::unlink);
    return named.isEmpty() ? Formula.constant(false) : Formula.all(named).not();
  }

  private Formula<TripleState> conforms(Shape shape, Node node, boolean wanted) {
    Conformance question = new Conformance(shape, node, wanted);
    Formula<TripleState> answer = known.get(question);
    if (answer != null) {
      links.reuse(answer);
      return answer;
    }
    deadline.check();
    if (shape.deactivated()) {
      answer = Formula.constant(true);
    } else if (structure.isRecursive(shape)) {
      Formula<TripleState> fails = Formula.fixpoint();
      undefined.add(() -> fails.follows(meetsAll(shape, node, wanted).not()));
      answer = fails.not();
    } else {
      answer = links.shared(() -> meetsAll(shape, node, wanted));
    }
    known.put(question, answer);
    return answer;
  }

  private Formula<TripleState> meetsAll(Shape shape, Node node, boolean wanted) {
    ShapeSite site = new ShapeSite(shape, node, null);
    List<Formula<TripleState>> all = new ArrayList<>();
    for (Constraint constraint : shape.getConstraints()) {
      all.add(isCore(constraint) ? holds(site, constraint, wanted) : asAtStart(site, constraint));
    }
    for (Shape property : shape.getPropertyShapes()) {
      all.add(forEachValue(site, value -> conforms(property, value, wanted), wanted));
    }
    return Formula.all(all);
  }

  /** A query inside another shape is taken to answer as it does before any side-effect. */
  private Formula<TripleState> asAtStart(ShapeSite site, Constraint constraint) {
    offers.guessed();
    return Formula.constant(
        validator.resultsOf(offers.start(), site.shape(), site.focus(), deadline).stream()
            .noneMatch(result -> result.component().equals(constraint.getComponent())));
  }

  private static boolean isCore(Constraint constraint) {
    return constraint instanceof ConstraintTerm
        || constraint instanceof ClassConstraint
        || constraint instanceof ShNode
        || constraint instanceof ShNot
        || constraint instanceof ConstraintOpN
        || CountConditions.covers(constraint)
        || ClashConditions.covers(constraint);
  }

  private Formula<TripleState> holds(ShapeSite site, Constraint constraint, boolean wanted) {
    if (CountConditions.covers(constraint)) {
      return counts.holds(site, constraint, wanted);
    } else if (ClashConditions.covers(constraint)) {
      return clashes.holds(site, constraint, wanted);
    }
    return forEachValue(site, value -> passes(site.shape(), constraint, value, wanted), wanted);
  }

  private Formula<TripleState> forEachValue(
      ShapeSite site, Function<Node, Formula<TripleState>> test, boolean wanted) {
    List<Formula<TripleState>> all = new ArrayList<>();
    site.values(paths)
        .forEach(
            (value, reached) -> {
              Formula<TripleState> passes = test.apply(value);
              if (wanted && !passes.isTrue() && !reached.isTrue()) {
                links.unlink(reached);
                proposals.correct(site.shape(), value, reached);
              }
              all.add(reached.implies(passes));
            });
    if (!wanted) {
      proposals.supplyMisfits(site, paths);
    }
    return Formula.all(all);
  }

  private Formula<TripleState> passes(
      Shape shape, Constraint constraint, Node value, boolean wanted) {
    if (constraint instanceof ClassConstraint typed) {
      return isInstance(value, typed.getExpectedClass(), wanted);
    } else if (constraint instanceof ShNode node) {
      return conforms(node.getOther(), value, wanted);
    } else if (constraint instanceof ShNot not) {
      return links.optionally(() -> conforms(not.getOther(), value, !wanted)).not();
    } else if (constraint instanceof ShXone one) {
      return Formula.any(conformsToEach(one, value, wanted))
          .and(Formula.atMost(1, conformsToEach(one, value, !wanted)));
    } else if (constraint instanceof ConstraintOpN list) {
      List<Formula<TripleState>> each = conformsToEach(list, value, wanted);
      return list instanceof ShOr ? Formula.any(each) : Formula.all(each);
    }
    return Formula.constant(validator.passes(shape, constraint, value));
  }

  private List<Formula<TripleState>> conformsToEach(ConstraintOpN list, Node node, boolean wanted) {
    Supplier<List<Formula<TripleState>>> each =
        () -> list.getOthers().stream().map(shape -> conforms(shape, node, wanted)).toList();
    return list instanceof ShOr || list instanceof ShXone ? links.optionally(each) : each.get();
  }

  private Formula<TripleState> isInstance(Node node, Node type, boolean wanted) {
    if (wanted) {
      proposals.addType(node, type);
    }
    Formula<TripleState> instance = paths.isInstance(node, type);
    if (!wanted) {
      links.delete(instance, Formula.constant(true));
    }
    return instance;
  }
}
