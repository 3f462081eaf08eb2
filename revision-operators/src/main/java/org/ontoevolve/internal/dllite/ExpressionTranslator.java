package org.ontoevolve.internal.dllite;

import static org.ontoevolve.internal.fact.Vocabulary.rdfs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.axiom.ClassExpression;
import org.ontoevolve.internal.axiom.DataRange;
import org.ontoevolve.internal.axiom.PropertyExpression;
import org.ontoevolve.internal.axiom.ValueRange;
import org.ontoevolve.internal.dllite.Expression.And;
import org.ontoevolve.internal.dllite.Expression.AtMostOne;
import org.ontoevolve.internal.dllite.Expression.Basic;
import org.ontoevolve.internal.dllite.Expression.Not;
import org.ontoevolve.internal.dllite.Expression.Only;
import org.ontoevolve.internal.dllite.Expression.Or;
import org.ontoevolve.internal.dllite.Expression.Under;
import org.ontoevolve.internal.fact.Vocabulary;

/** Says in DL-Lite what it can of OWL's class and property expressions. */
record ExpressionTranslator(TBox tbox) {
  private static final Set<Node> TOPS = Set.of(Vocabulary.THING, rdfs("Resource"), rdfs("Literal"));

  /** A property or its inverse, unless it is built in or annotates. */
  Optional<Vertex> role(PropertyExpression property) {
    if (property instanceof PropertyExpression.NamedProperty named
        && tbox.isRoleName(named.iri())) {
      return Optional.of(tbox.role(named.iri()));
    }
    if (property instanceof PropertyExpression.InverseProperty inverse
        && tbox.isRoleName(inverse.iri())) {
      return Optional.of(tbox.role(inverse.iri()).inverse());
    }
    return Optional.empty();
  }

  /** A named datatype counts as a class, to which a property's values belong. */
  Expression concept(ValueRange range) {
    if (isTop(range)) {
      return Expression.TOP;
    } else if (range instanceof ClassExpression.NamedClass it) {
      return new Basic(tbox.concept(it.iri()));
    } else if (range instanceof DataRange.NamedDatatype it) {
      return new Basic(tbox.concept(it.iri()));
    } else if (range instanceof ClassExpression.ComplementOf it) {
      return new Not(concept(it.operand()));
    } else if (range instanceof ClassExpression.IntersectionOf it) {
      return junction(it.operands(), And::new);
    } else if (range instanceof ClassExpression.UnionOf it) {
      return junction(it.operands(), Or::new);
    } else if (range instanceof ClassExpression.SomeValuesFrom it) {
      return on(it.property(), role -> atLeast(1, role, !isTop(it.filler())));
    } else if (range instanceof ClassExpression.HasValue it) {
      return on(it.property(), role -> atLeast(1, role, true));
    } else if (range instanceof ClassExpression.AllValuesFrom it) {
      return on(it.property(), role -> only(role, concept(it.filler())));
    } else if (range instanceof ClassExpression.Cardinality it) {
      return on(it.property(), role -> counted(it, role));
    }
    return Expression.UNKNOWN;
  }

  List<Expression> concepts(List<ClassExpression> classes) {
    return classes.stream().map(this::concept).toList();
  }

  private Expression junction(
      List<ClassExpression> operands, Function<List<Expression>, Expression> join) {
    return operands.size() == 1 ? concept(operands.get(0)) : join.apply(concepts(operands));
  }

  private Expression on(PropertyExpression property, Function<Vertex, Expression> restriction) {
    return role(property).map(restriction).orElse(Expression.UNKNOWN);
  }

  private Expression only(Vertex role, Expression filler) {
    if (filler.equals(new Basic(tbox.bottom()))) {
      return atMost(0, role, false);
    }
    return filler.equals(Expression.TOP) ? filler : new Only(role, filler);
  }

  private static Expression counted(ClassExpression.Cardinality cardinality, Vertex role) {
    int count = cardinality.count();
    boolean qualified = cardinality.filler().filter(filler -> !isTop(filler)).isPresent();
    return switch (cardinality.bound()) {
      case MIN -> atLeast(count, role, qualified);
      case MAX -> atMost(count, role, qualified);
      case EXACTLY ->
          new And(List.of(atLeast(count, role, qualified), atMost(count, role, qualified)));
    };
  }

  private static Expression atLeast(int count, Vertex role, boolean qualified) {
    if (count == 0) {
      return Expression.TOP;
    }
    Expression some = new Basic(role.some());
    return count == 1 && !qualified ? some : new Under(some);
  }

  private static Expression atMost(int count, Vertex role, boolean qualified) {
    if (qualified || count > 1) {
      return Expression.UNKNOWN;
    }
    return count == 0 ? new Not(new Basic(role.some())) : new AtMostOne(role);
  }

  private static boolean isTop(ValueRange range) {
    return (range instanceof ClassExpression.NamedClass type && TOPS.contains(type.iri()))
        || (range instanceof DataRange.NamedDatatype datatype && TOPS.contains(datatype.iri()));
  }
}
