package org.ontoevolve.internal.shaperepair;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.engine.constraint.CardinalityConstraint;
import org.apache.jena.shacl.engine.constraint.MaxCount;
import org.apache.jena.shacl.engine.constraint.MinCount;
import org.apache.jena.shacl.engine.constraint.QualifiedValueShape;
import org.apache.jena.shacl.engine.constraint.UniqueLangConstraint;
import org.apache.jena.shacl.parser.Constraint;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.formula.Formula;
import org.ontoevolve.internal.formula.FormulaEvaluator;
import org.ontoevolve.internal.statement.EditOffers;
import org.ontoevolve.internal.statement.TripleState;

/**
 * The conditions of the constraints that count values. A count that is too high forces a deletion
 * only in a result that has no room to put the value back.
 */
final class CountConditions {
  /** Gives the condition under which a node conforms, which is wanted true or false. */
  interface ConformanceTest {
    Formula<TripleState> conforms(Shape shape, Node node, boolean wanted);
  }

  private final ShapeStructure structure;
  private final ValueProposals proposals;
  private final EditOffers offers;
  private final PathValues paths;
  private final LinkOffers links;
  private final ConformanceTest test;

  CountConditions(
      ShapeStructure structure,
      ValueProposals proposals,
      EditOffers offers,
      PathValues paths,
      LinkOffers links,
      ConformanceTest test) {
    this.structure = structure;
    this.proposals = proposals;
    this.offers = offers;
    this.paths = paths;
    this.links = links;
    this.test = test;
  }

  static boolean covers(Constraint constraint) {
    return constraint instanceof CardinalityConstraint
        || constraint instanceof QualifiedValueShape
        || constraint instanceof UniqueLangConstraint;
  }

  static boolean isMinimum(Node component) {
    return component.equals(SHACL.MinCountConstraintComponent)
        || component.equals(SHACL.QualifiedMinCountConstraintComponent);
  }

  Formula<TripleState> holds(ShapeSite site, Constraint constraint, boolean wanted) {
    if (constraint instanceof MinCount least) {
      return atLeast(site, null, least.getMinCount(), wanted);
    } else if (constraint instanceof MaxCount most) {
      return atMost(site, null, most.getMaxCount(), wanted);
    } else if (constraint instanceof QualifiedValueShape qualified) {
      return atLeast(site, qualified, qualified.qMin(), wanted)
          .and(atMost(site, qualified, qualified.qMax(), wanted));
    }
    return ((UniqueLangConstraint) constraint).isFlag()
        ? uniqueLanguages(site, Map.of(), wanted)
        : Formula.constant(true);
  }

  /** The one bound of a qualified count that a component stands for, if it does. */
  Optional<Formula<TripleState>> qualifiedBound(
      ShapeSite site, QualifiedValueShape qualified, Node component) {
    if (component.equals(SHACL.QualifiedMinCountConstraintComponent)) {
      return Optional.of(atLeast(site, qualified, qualified.qMin(), true));
    }
    return component.equals(SHACL.QualifiedMaxCountConstraintComponent)
        ? Optional.of(atMost(site, qualified, qualified.qMax(), true))
        : Optional.empty();
  }

  /** A component's condition with another bound than the shape's. */
  Formula<TripleState> within(ShapeSite site, Node component, int bound) {
    boolean plain =
        component.equals(SHACL.MinCountConstraintComponent)
            || component.equals(SHACL.MaxCountConstraintComponent);
    QualifiedValueShape qualified =
        site.shape().getConstraints().stream()
            .filter(it -> !plain && it instanceof QualifiedValueShape)
            .map(QualifiedValueShape.class::cast)
            .findFirst()
            .orElse(null);
    return isMinimum(component)
        ? atLeast(site, qualified, bound, true)
        : atMost(site, qualified, bound, true);
  }

  /** No language has more than one value, or more than it is allowed. */
  Formula<TripleState> uniqueLanguages(ShapeSite site, Map<String, Long> allowed, boolean wanted) {
    Map<String, List<Formula<TripleState>>> byLanguage = new TreeMap<>();
    site.values(paths)
        .forEach(
            (value, reached) ->
                byLanguage.computeIfAbsent(language(value), it -> new ArrayList<>()).add(reached));
    byLanguage.remove("");
    List<Formula<TripleState>> all = new ArrayList<>();
    byLanguage.forEach(
        (language, values) -> {
          int most = allowed.getOrDefault(language, 1L).intValue();
          if (wanted && values.size() > most) {
            Formula<TripleState> full = Formula.atLeast(most, values);
            values.forEach(reached -> links.delete(site.path(), reached, full));
          }
          all.add(Formula.atMost(most, values));
        });
    if (!wanted && offers.mayInvent()) {
      offers.shortlisted();
    }
    return Formula.all(all);
  }

  static String language(Node value) {
    return value.isLiteral() ? value.getLiteralLanguage().toLowerCase(Locale.ROOT) : "";
  }

  private Formula<TripleState> atMost(
      ShapeSite site, @Nullable QualifiedValueShape qualified, int bound, boolean wanted) {
    return bound < 0 || bound == Integer.MAX_VALUE
        ? Formula.constant(true)
        : atLeast(site, qualified, bound + 1, !wanted).not();
  }

  private Formula<TripleState> atLeast(
      ShapeSite site, @Nullable QualifiedValueShape qualified, int bound, boolean wanted) {
    if (bound <= 0) {
      return Formula.constant(true);
    }
    Map<Node, Formula<TripleState>> values = site.values(paths);
    List<Formula<TripleState>> counted = new ArrayList<>();
    values.forEach(
        (value, reached) -> {
          Formula<TripleState> counts = qualifies(site, qualified, value, wanted);
          if (wanted && qualified != null && !counts.isTrue()) {
            proposals.correct(qualified.getSub(), value, reached);
          }
          counted.add(reached.and(counts));
        });
    Formula<TripleState> enough = Formula.atLeast(bound, counted);
    if (wanted) {
      Shape sub = qualified == null ? null : qualified.getSub();
      proposals.supply(site, sub, () -> missing(bound, counted), paths);
    } else if (!enough.isFalse()) {
      Formula<TripleState> full = Formula.atLeast(bound - 1, counted);
      values.forEach(
          (value, reached) ->
              links.delete(
                  site.path(), reached, full.and(qualifies(site, qualified, value, false))));
    }
    return enough;
  }

  private Formula<TripleState> qualifies(
      ShapeSite site, @Nullable QualifiedValueShape qualified, Node value, boolean wanted) {
    if (qualified == null) {
      return Formula.constant(true);
    }
    Formula<TripleState> counts = test.conforms(qualified.getSub(), value, wanted);
    for (Shape rival : structure.rivals(site.shape(), qualified)) {
      counts = counts.and(test.conforms(rival, value, !wanted).not());
    }
    return counts;
  }

  /** How many values a result may lack, given those that count whatever is chosen. */
  private int missing(int bound, List<Formula<TripleState>> counted) {
    FormulaEvaluator<TripleState> atStart = new FormulaEvaluator<>(it -> true);
    long sure =
        counted.stream().filter(this::isSettled).filter(atStart::holds).limit(bound).count();
    return bound - (int) sure;
  }

  private boolean isSettled(Formula<TripleState> formula) {
    return Formula.atomsOf(List.of(formula)).stream().allMatch(it -> offers.isSettled(it.triple()));
  }
}
