package org.ontoevolve.internal.owl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.axiom.ClassExpression;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlExpression;
import org.ontoevolve.internal.axiom.PropertyExpression;
import org.ontoevolve.internal.axiom.PropertyTrait;
import org.ontoevolve.internal.axiom.ValueRange;
import org.ontoevolve.internal.fact.BuiltInTerms;

/**
 * The part of an axiom that dependencies can express.
 *
 * @param terms the named terms that it is about, in the axiom's order
 * @param whole false for a disjointness that also has members which are expressions or built in
 */
record CompilableAxiom(List<Node> terms, boolean whole) {
  static Optional<CompilableAxiom> of(OwlAxiom axiom) {
    if (axiom instanceof OwlAxiom.DisjointClasses it) {
      return Optional.of(namedAmong(it.members()));
    } else if (axiom instanceof OwlAxiom.DisjointProperties it) {
      return Optional.of(namedAmong(it.members()));
    } else if (axiom instanceof OwlAxiom.EquivalentClasses it) {
      return allNamed(List.of(it.left(), it.right()));
    } else if (axiom instanceof OwlAxiom.EquivalentProperties it) {
      return allNamed(List.of(it.left(), it.right()));
    } else if (axiom instanceof OwlAxiom.InverseProperties it) {
      return allNamed(List.of(it.left(), it.right()));
    } else if (axiom instanceof OwlAxiom.PropertyCharacteristic it
        && it.trait() != PropertyTrait.REFLEXIVE) {
      return allNamed(List.of(it.property()));
    } else if (axiom instanceof OwlAxiom.PropertyDomain it) {
      return union(it.property(), it.domain());
    } else if (axiom instanceof OwlAxiom.PropertyRange it) {
      return union(it.property(), it.range());
    }
    return Optional.empty();
  }

  private static Optional<CompilableAxiom> union(PropertyExpression property, ValueRange range) {
    return range instanceof ClassExpression.UnionOf union && !union.operands().isEmpty()
        ? allNamed(Stream.concat(Stream.of(property), union.operands().stream()).toList())
        : Optional.empty();
  }

  private static Optional<CompilableAxiom> allNamed(List<? extends OwlExpression> expressions) {
    return Optional.of(namedAmong(expressions)).filter(CompilableAxiom::whole);
  }

  private static CompilableAxiom namedAmong(List<? extends OwlExpression> expressions) {
    List<Node> terms = new ArrayList<>();
    for (OwlExpression expression : expressions) {
      if (expression instanceof ClassExpression.NamedClass named) {
        terms.add(named.iri());
      } else if (expression instanceof PropertyExpression.NamedProperty named) {
        terms.add(named.iri());
      }
    }
    terms.removeIf(BuiltInTerms::isBuiltIn);
    return new CompilableAxiom(terms, terms.size() == expressions.size());
  }
}
