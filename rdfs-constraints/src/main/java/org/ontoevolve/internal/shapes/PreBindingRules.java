package org.ontoevolve.internal.shapes;

import java.util.HashSet;
import java.util.Set;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.syntax.ElementSubQuery;
import org.apache.jena.sparql.syntax.ElementVisitorBase;
import org.apache.jena.sparql.syntax.ElementWalker;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.sandbox.SparqlText;

/** Refuses what SHACL forbids in a query, since its variables could not be bound beforehand. */
final class PreBindingRules extends TransformCopy {
  private final SparqlText text;
  private final Set<Var> bound;

  private PreBindingRules(SparqlText text, Set<Var> bound) {
    this.text = text;
    this.bound = bound;
  }

  static void check(Query query, SparqlText text, Set<Var> parameters) {
    if (query.hasDatasetDescription()) {
      throw text.fault(0, "FROM is refused: a shape reads only the graph that is validated");
    }
    Set<Var> bound = new HashSet<>(parameters);
    bound.add(QueryConstraint.THIS);
    if (query.isAskType()) {
      bound.add(QueryConstraint.VALUE);
    }
    PreBindingRules rules = new PreBindingRules(text, bound);
    try {
      Transformer.transform(rules, new ExprTransformCopy(), Algebra.compile(query));
      rules.checkSubqueries(query);
    } catch (StackOverflowError e) {
      throw text.tooComplex();
    }
  }

  private void checkSubqueries(Query query) {
    ElementWalker.walk(
        query.getQueryPattern(),
        new ElementVisitorBase() {
          @Override
          public void visit(ElementSubQuery element) {
            Query inner = element.getQuery();
            if (!inner.getProjectVars().contains(QueryConstraint.THIS)) {
              throw forbidden("a subquery that does not return $this");
            }
            checkSubqueries(inner);
          }
        });
  }

  @Override
  public Op transform(OpMinus minus, Op left, Op right) {
    throw forbidden("MINUS; use FILTER NOT EXISTS");
  }

  @Override
  public Op transform(OpTable table) {
    if (!table.isJoinIdentity()) {
      throw forbidden("VALUES; use FILTER with IN");
    }
    return table;
  }

  @Override
  public Op transform(OpExtend extension, Op inner) {
    for (Var variable : extension.getVarExprList().getVars()) {
      if (bound.contains(variable)) {
        throw forbidden("AS " + variable + ", since that variable has a value already");
      }
    }
    return super.transform(extension, inner);
  }

  private InputException forbidden(String what) {
    return text.fault(0, "SHACL does not allow " + what);
  }
}
