package org.ontoevolve.internal.dllite;

import static org.ontoevolve.internal.fact.BuiltInTerms.rdfs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.axiom.ClassExpression;
import org.ontoevolve.internal.axiom.DataRange;
import org.ontoevolve.internal.axiom.PropertyExpression;
import org.ontoevolve.internal.axiom.ValueRange;
import org.ontoevolve.internal.dllite.DlLiteExpression.And;
import org.ontoevolve.internal.dllite.DlLiteExpression.AtMostOne;
import org.ontoevolve.internal.dllite.DlLiteExpression.Basic;
import org.ontoevolve.internal.dllite.DlLiteExpression.Not;
import org.ontoevolve.internal.dllite.DlLiteExpression.Only;
import org.ontoevolve.internal.dllite.DlLiteExpression.Or;
import org.ontoevolve.internal.dllite.DlLiteExpression.Under;
import org.ontoevolve.internal.fact.BuiltInTerms;

/** Says in DL-Lite what it can of OWL's class and property expressions. */
record ExpressionTranslator(TBox tbox) {
  private static final Set<Node> TOPS =
      Set.of(BuiltInTerms.THING, rdfs("Resource"), rdfs("Literal"));

  /** A property or its inverse, unless it is built in or annotates. */
  Optional<TBoxVertex> role(PropertyExpression property) {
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
  DlLiteExpression concept(ValueRange range) {
    if (isTop(range)) {
      return DlLiteExpression.TOP;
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
    return DlLiteExpression.UNKNOWN;
  }

  List<DlLiteExpression> concepts(List<ClassExpression> classes) {
    return classes.stream().map(this::concept).toList();
  }

  private DlLiteExpression junction(
      List<ClassExpression> operands, Function<List<DlLiteExpression>, DlLiteExpression> join) {
    return operands.size() == 1 ? concept(operands.get(0)) : join.apply(concepts(operands));
  }

  private DlLiteExpression on(
      PropertyExpression property, Function<TBoxVertex, DlLiteExpression> restriction) {
    return role(property).map(restriction).orElse(DlLiteExpression.UNKNOWN);
  }

  private DlLiteExpression only(TBoxVertex role, DlLiteExpression filler) {
    if (filler.equals(new Basic(tbox.bottom()))) {
      return atMost(0, role, false);
    }
    return filler.equals(DlLiteExpression.TOP) ? filler : new Only(role, filler);
  }

  private static DlLiteExpression counted(
      ClassExpression.Cardinality cardinality, TBoxVertex role) {
    int count = cardinality.count();
    boolean qualified = cardinality.filler().filter(filler -> !isTop(filler)).isPresent();
    return switch (cardinality.bound()) {
      case MIN -> atLeast(count, role, qualified);
      case MAX -> atMost(count, role, qualified);
      case EXACTLY ->
          new And(List.of(atLeast(count, role, qualified), atMost(count, role, qualified)));
    };
  }

  private static DlLiteExpression atLeast(int count, TBoxVertex role, boolean qualified) {
    if (count == 0) {
      return DlLiteExpression.TOP;
    }
    DlLiteExpression some = new Basic(role.some());
    return count == 1 && !qualified ? some : new Under(some);
  }

  private static DlLiteExpression atMost(int count, TBoxVertex role, boolean qualified) {
    if (qualified || count > 1) {
      return DlLiteExpression.UNKNOWN;
    }
    return count == 0 ? new Not(new Basic(role.some())) : new AtMostOne(role);
  }

  private static boolean isTop(ValueRange range) {
    return (range instanceof ClassExpression.NamedClass type && TOPS.contains(type.iri()))
        || (range instanceof DataRange.NamedDatatype datatype && TOPS.contains(datatype.iri()));
  }
}
