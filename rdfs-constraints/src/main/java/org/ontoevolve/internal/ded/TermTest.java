package org.ontoevolve.internal.ded;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.fact.BuiltInTerms;

/** The tests that a dependency can make on a single term. */
public enum TermTest {
  LITERAL,
  IRI,
  BLANK,
  BUILTIN,
  NAMESPACE,
  DATATYPE;

  static Optional<TermTest> named(String keyword) {
    return Arrays.stream(values()).filter(test -> test.keyword().equals(keyword)).findFirst();
  }

  String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean takesParameter() {
    return this == NAMESPACE || this == DATATYPE;
  }

  /** Whether the term passes. */
  public boolean passes(Node term, String parameter) {
    return switch (this) {
      case LITERAL -> term.isLiteral();
      case IRI -> term.isURI();
      case BLANK -> term.isBlank();
      case BUILTIN -> BuiltInTerms.isBuiltIn(term);
      case NAMESPACE -> term.isURI() && term.getURI().startsWith(parameter);
      case DATATYPE -> term.isLiteral() && term.getLiteralDatatypeURI().equals(parameter);
    };
  }
}
