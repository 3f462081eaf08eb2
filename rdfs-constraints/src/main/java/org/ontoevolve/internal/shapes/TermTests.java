package org.ontoevolve.internal.shapes;

import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.engine.ValidationContext;
import org.apache.jena.shacl.engine.constraint.ConstraintTerm;
import org.apache.jena.shacl.engine.constraint.DatatypeConstraint;
import org.apache.jena.shacl.engine.constraint.InConstraint;
import org.apache.jena.shacl.engine.constraint.StrMaxLengthConstraint;
import org.apache.jena.shacl.engine.constraint.StrMinLengthConstraint;
import org.apache.jena.shacl.engine.constraint.ValueRangeConstraint;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.XSD;

/**
 * The constraints that look at a term alone: Jena's tests, mended where they leave the standard.
 */
public final class TermTests {
  private static final Pattern STANDARD =
      Pattern.compile(
          "(?i)https?://www\\.w3\\.org/(2001/XMLSchema|1999/02/22-rdf-syntax-ns|2000/01/rdf-schema)");
  private static final Pattern OTHER_DATATYPES =
      Pattern.compile(
          Pattern.quote(RDF.uri)
              + "(langString|dirLangString|PlainLiteral|XMLLiteral|HTML|JSON)|"
              + Pattern.quote(XSD.NS)
              + "(NMTOKENS|IDREFS|ENTITIES)");

  private TermTests() {}

  public static Predicate<Node> of(ConstraintTerm constraint, ValidationContext context) {
    if (constraint instanceof BoundedPattern pattern) {
      return pattern::accepts;
    } else if (constraint instanceof InConstraint in) {
      return Set.copyOf(in.getValues())::contains;
    } else if (constraint instanceof StrMinLengthConstraint min) {
      return value -> !value.isBlank() && length(value) >= min.getMinLength();
    } else if (constraint instanceof StrMaxLengthConstraint max) {
      return value -> !value.isBlank() && length(value) <= max.getMaxLength();
    } else if (constraint instanceof DatatypeConstraint datatype) {
      return value -> hasDatatype(value, datatype);
    } else if (constraint instanceof ValueRangeConstraint range) {
      return value ->
          isOrdered(value)
              && isOrdered(range.getNodeValue().asNode())
              && range.validate(context, value) == null;
    }
    return value -> constraint.validate(context, value) == null;
  }

  /** Whether SPARQL's {@code <} or {@code <=} holds. */
  public static boolean isLess(Node value, Node other, boolean orEqual) {
    if (!isOrdered(value) || !isOrdered(other)) {
      return false;
    }
    try {
      int order = NodeValue.compare(NodeValue.makeNode(value), NodeValue.makeNode(other));
      return order == Expr.CMP_LESS || (orEqual && order == Expr.CMP_EQUAL);
    } catch (ExprEvalException incomparable) {
      return false;
    }
  }

  /** Whether one of two values is at most the other. */
  public static boolean areComparable(Node one, Node other) {
    return isLess(one, other, true) || isLess(other, one, true);
  }

  /**
   * Whether an IRI is in the namespace of XSD, RDF or RDFS, or nearly so, and is no datatype there.
   */
  public static boolean isNoDatatype(String iri) {
    return STANDARD.matcher(iri).lookingAt()
        && !(TypeMapper.getInstance().getTypeByName(iri) instanceof XSDDatatype)
        && !OTHER_DATATYPES.matcher(iri).matches();
  }

  /** Jena puts NaN above all numbers, and finds an IRI as great as itself. */
  private static boolean isOrdered(Node value) {
    return value.isLiteral()
        && (ShapeSyntax.isString(value) || !value.getLiteralLexicalForm().equals("NaN"));
  }

  /** In characters, of which Java counts some twice. */
  private static int length(Node value) {
    String text = value.isURI() ? value.getURI() : value.getLiteralLexicalForm();
    return text.codePointCount(0, text.length());
  }

  private static boolean hasDatatype(Node value, DatatypeConstraint datatype) {
    try {
      return value.isLiteral()
          && value.getLiteralDatatypeURI().equals(datatype.getDatatypeURI())
          && datatype.getRDFDatatype().isValid(value.getLiteralLexicalForm());
    } catch (NumberFormatException overflow) {
      // Jena has accepted the text by then, such as a time with many decimals.
      return true;
    }
  }
}
