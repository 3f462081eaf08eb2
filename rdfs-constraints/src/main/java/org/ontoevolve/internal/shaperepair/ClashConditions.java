package org.ontoevolve.internal.shaperepair;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.engine.constraint.ClosedConstraint;
import org.apache.jena.shacl.engine.constraint.ConstraintPairwise;
import org.apache.jena.shacl.engine.constraint.DisjointConstraint;
import org.apache.jena.shacl.engine.constraint.EqualsConstraint;
import org.apache.jena.shacl.engine.constraint.HasValueConstraint;
import org.apache.jena.shacl.engine.constraint.LessThanOrEqualsConstraint;
import org.apache.jena.shacl.parser.Constraint;
import org.apache.jena.shacl.parser.Shape;
import org.ontoevolve.internal.formula.Formula;
import org.ontoevolve.internal.shapes.ShapeResult;
import org.ontoevolve.internal.shapes.TermTests;
import org.ontoevolve.internal.shapevalue.ValueCorrections;
import org.ontoevolve.internal.statement.EditOffers;
import org.ontoevolve.internal.statement.TripleState;

/** The conditions of the constraints that compare two values, name one, or close a shape. */
final class ClashConditions {
  private final ValueProposals proposals;
  private final EditOffers offers;
  private final PathValues paths;
  private final LinkOffers links;

  ClashConditions(ValueProposals proposals, EditOffers offers, PathValues paths, LinkOffers links) {
    this.proposals = proposals;
    this.offers = offers;
    this.paths = paths;
    this.links = links;
  }

  static boolean covers(Constraint constraint) {
    return constraint instanceof ConstraintPairwise
        || constraint instanceof HasValueConstraint
        || constraint instanceof ClosedConstraint;
  }

  Formula<TripleState> holds(ShapeSite site, Constraint constraint, boolean wanted) {
    if (constraint instanceof HasValueConstraint has) {
      return hasValue(site, has.getValue(), wanted);
    } else if (constraint instanceof ClosedConstraint closed) {
      return isClosed(site, closed, wanted);
    }
    Node other = ((ConstraintPairwise) constraint).getValue();
    if (!wanted) {
      proposals.supplyMisfits(site, paths);
      proposals.supplyMisfits(site.along(other), paths);
    }
    if (constraint instanceof EqualsConstraint || constraint instanceof DisjointConstraint) {
      return compareSets(site, site.along(other), constraint instanceof EqualsConstraint, wanted);
    }
    return isBelow(site, other, constraint instanceof LessThanOrEqualsConstraint, wanted);
  }

  /** The triple that one result of {@code sh:closed} names is gone. */
  Formula<TripleState> breachAbsent(ShapeResult result, Shape shape) {
    ShapePath link = ShapePath.of(Objects.requireNonNull(result.path()));
    Node object = Objects.requireNonNull(result.value());
    List<Formula<TripleState>> breaches = new ArrayList<>();
    paths
        .of(result.focus(), ShapePath.of(shape))
        .forEach((node, reached) -> breaches.add(reached.and(paths.leadsTo(node, link, object))));
    Formula<TripleState> breach = Formula.any(breaches);
    paths
        .of(result.focus(), ShapePath.of(shape))
        .keySet()
        .forEach(node -> links.delete(paths.leadsTo(node, link, object), Formula.constant(true)));
    return breach.not();
  }

  private Formula<TripleState> hasValue(ShapeSite site, Node value, boolean wanted) {
    Formula<TripleState> has = paths.leadsTo(site.focus(), site.path(), value);
    if (wanted) {
      proposals.add(site, value, paths);
    } else {
      links.delete(has, Formula.constant(true));
    }
    return has;
  }

  private Formula<TripleState> isClosed(ShapeSite site, ClosedConstraint closed, boolean wanted) {
    if (!closed.isActive()) {
      return Formula.constant(true);
    }
    List<Node> ignored = Objects.requireNonNullElse(closed.getIgnoredProperties(), List.of());
    List<Formula<TripleState>> breaches = new ArrayList<>();
    site.values(paths)
        .forEach(
            (node, reached) -> {
              for (Triple triple : offers.about(node)) {
                Node predicate = triple.getPredicate();
                if (!closed.getExpected().contains(predicate) && !ignored.contains(predicate)) {
                  if (wanted) {
                    offers.delete(triple, Formula.constant(true));
                    links.unlink(reached);
                  }
                  breaches.add(reached.and(TripleState.present(triple)));
                }
              }
            });
    if (!wanted && offers.mayInvent()) {
      offers.shortlisted();
    }
    return Formula.any(breaches).not();
  }

  /** Two paths have the same values, or none in common. */
  private Formula<TripleState> compareSets(
      ShapeSite one, ShapeSite other, boolean equal, boolean wanted) {
    Set<Node> values = new LinkedHashSet<>(one.values(paths).keySet());
    values.addAll(other.values(paths).keySet());
    List<Formula<TripleState>> all = new ArrayList<>();
    for (Node value : values) {
      Formula<TripleState> here = paths.leadsTo(one.focus(), one.path(), value);
      Formula<TripleState> there = paths.leadsTo(other.focus(), other.path(), value);
      if (equal && wanted) {
        proposals.copy(one, value, there, paths);
        proposals.copy(other, value, here, paths);
        links.delete(one.path(), here, there.not());
        links.delete(other.path(), there, here.not());
      } else if (equal || wanted) {
        deleteEither(one.path(), here, there);
      } else {
        proposals.reuse(one, value, paths);
        proposals.reuse(other, value, paths);
      }
      all.add(equal ? here.implies(there).and(there.implies(here)) : here.and(there).not());
    }
    return Formula.all(all);
  }

  private Formula<TripleState> isBelow(
      ShapeSite site, Node property, boolean orEqual, boolean wanted) {
    ShapePath upper = ShapePath.forward(property);
    List<Formula<TripleState>> clashes = new ArrayList<>();
    site.values(paths)
        .forEach(
            (value, here) ->
                paths
                    .of(site.focus(), upper)
                    .forEach(
                        (limit, there) -> {
                          if (!TermTests.isLess(value, limit, orEqual)) {
                            if (wanted && TermTests.areComparable(value, limit)) {
                              deleteEither(site.path(), here, there);
                            } else if (wanted) {
                              mendIfFaulty(value, here, limit);
                              mendIfFaulty(limit, there, value);
                            }
                            clashes.add(here.and(there));
                          }
                        }));
    return Formula.any(clashes).not();
  }

  /** Either of two clashing values may go if the other stays. A link may clash with itself. */
  private void deleteEither(ShapePath path, Formula<TripleState> here, Formula<TripleState> link) {
    boolean same = path.isShort() && Formula.atomsOf(List.of(here)).contains(link.atom());
    links.delete(path, here, same ? Formula.constant(true) : link);
    links.delete(link, here);
  }

  /** Values that cannot be compared do not clash: one of them is faulty, or both may be. */
  private void mendIfFaulty(Node value, Formula<TripleState> reached, Node other) {
    if (!ValueCorrections.isSounder(value, other)) {
      links.unlink(reached);
      ValueCorrections.comparableWith(value, other)
          .ifPresent(better -> proposals.replace(value, better, reached));
    }
  }
}
