package org.ontoevolve.internal.ded;

import java.util.List;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.fact.FactRelation;

/** An atom or a guard over terms and Jena's variables, before its dependency has slots. */
public sealed interface DedCondition {
  static DedCondition type(Node individual, Node type) {
    return new Fact(FactRelation.TYPE, List.of(individual, type));
  }

  static DedCondition link(Node subject, Node property, Node object) {
    return new Fact(FactRelation.LINK, List.of(subject, property, object));
  }

  /** A fact holds. */
  record Fact(FactRelation relation, List<Node> arguments) implements DedCondition {}

  /** Two terms are equal, or differ. */
  record Same(Node left, Node right, boolean expected) implements DedCondition {}

  /** See {@link TermGuard.Before}. */
  record Before(Node left, Node right) implements DedCondition {}

  /** A term is of a sort, such as a literal, or is not. */
  record Is(TermTest test, Node term, boolean expected) implements DedCondition {}

  /** A term passes a test, or fails it. */
  record Passes(ValueTest test, Node term, boolean expected) implements DedCondition {}
}
