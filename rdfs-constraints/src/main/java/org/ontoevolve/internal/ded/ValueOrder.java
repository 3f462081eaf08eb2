package org.ontoevolve.internal.ded;

import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.fact.BuiltInTerms;

/** The order of values that can rise and fall: numbers, dates, times, durations and booleans. */
public final class ValueOrder {
  private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9]{1,40}(\\.[0-9]{1,40})?");
  private static final Pattern DATE = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}");

  private ValueOrder() {}

  /** -1, 0 or 1 as the first is less than, equal to or more than the second, if they compare. */
  public static OptionalInt compare(Node first, Node second) {
    NodeValue left = value(first);
    NodeValue right = value(second);
    if (left == null || right == null) {
      return OptionalInt.empty();
    }
    try {
      int order = NodeValue.compare(left, right);
      return Math.abs(order) <= 1 ? OptionalInt.of(order) : OptionalInt.empty();
    } catch (ExprEvalException e) {
      return OptionalInt.empty();
    }
  }

  private static @Nullable NodeValue value(Node term) {
    Node literal = term.isLiteral() ? typed(term) : term;
    if (!literal.isLiteral() || !literal.getLiteral().isWellFormed()) {
      return null;
    }
    NodeValue value = NodeValue.makeNode(literal);
    boolean ordered =
        value.isNumber()
            ? !Double.isNaN(value.getDouble())
            : value.hasDateTime() || value.isDuration() || value.isBoolean();
    return ordered ? value : null;
  }

  /** Data from tables often has its numbers and dates as plain strings. */
  private static Node typed(Node literal) {
    String text = literal.getLiteralLexicalForm();
    if (!literal.getLiteralDatatypeURI().equals(BuiltInTerms.XSD + "string")) {
      return literal;
    }
    if (NUMBER.matcher(text).matches()) {
      return NodeFactory.createLiteralDT(text, XSDDatatype.XSDdecimal);
    }
    return DATE.matcher(text).matches()
        ? NodeFactory.createLiteralDT(text, XSDDatatype.XSDdate)
        : literal;
  }
}
