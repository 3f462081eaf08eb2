package org.ontoevolve.internal.dllite;

import java.math.BigDecimal;
import org.apache.jena.datatypes.xsd.XSDDateTime;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.fact.BuiltInTerms;

/** Tells when two terms are one thing: names never are, but "1" and "01" are the same integer. */
public final class ValueEquality {
  private ValueEquality() {}

  /** An object that equals that of another term just if they denote the same. */
  public static Object key(Node term) {
    if (!term.isLiteral()
        || !term.getLiteralDatatypeURI().startsWith(BuiltInTerms.XSD)
        || !term.getLiteral().isWellFormed()) {
      return term;
    }
    Object value = term.getLiteralValue();
    if (value instanceof Double || value instanceof Float || value instanceof Boolean) {
      return value;
    }
    if (value instanceof Number number) {
      return new BigDecimal(number.toString()).stripTrailingZeros();
    }
    return value instanceof XSDDateTime ? value : term;
  }
}
