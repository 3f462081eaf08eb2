package org.ontoevolve.internal.ded;

import com.google.re2j.Pattern;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.NodeValue;

/** A test of a single term against values, with the meaning that SHACL gives it. */
public sealed interface ValueTest {
  /** The names of the tests in the constraint language. */
  List<String> KEYWORDS =
      List.of(
          "pattern",
          "oneOf",
          "annotated",
          "wellTyped",
          "languageIn",
          "trimmed",
          "startsWith",
          "contains",
          "minInclusive",
          "minExclusive",
          "maxInclusive",
          "maxExclusive");

  boolean passes(Node term);

  /**
   * The test with one of the {@link #KEYWORDS}.
   *
   * @throws IllegalArgumentException saying what is wrong with the arguments
   */
  static ValueTest of(String keyword, List<Node> arguments) {
    if (keyword.equals("oneOf")) {
      return new OneOf(Set.copyOf(arguments));
    }
    if (keyword.equals("annotated")) {
      if (arguments.isEmpty() || !arguments.get(0).isURI()) {
        throw new IllegalArgumentException("it takes the IRI of a property, and perhaps values");
      }
      return new Annotated(arguments.get(0), Set.copyOf(arguments.subList(1, arguments.size())));
    }
    if (keyword.equals("pattern")) {
      if (arguments.isEmpty()
          || arguments.size() > 2
          || !arguments.stream().allMatch(Node::isLiteral)) {
        throw new IllegalArgumentException("it takes a string, and perhaps another with flags");
      }
      String flags = arguments.size() == 2 ? arguments.get(1).getLiteralLexicalForm() : "";
      return new Matches(LinearRegexes.compile(arguments.get(0).getLiteralLexicalForm(), flags));
    }
    if (keyword.equals("trimmed")) {
      if (!arguments.isEmpty()) {
        throw new IllegalArgumentException("it takes one term alone");
      }
      return new Trimmed();
    }
    if (keyword.equals("startsWith") || keyword.equals("contains")) {
      return new HasText(strings(arguments, "one string or more"), keyword.equals("startsWith"));
    }
    if (keyword.equals("languageIn")) {
      return new LanguageIn(strings(arguments, "language tags as strings, such as \"en\""));
    }
    if (keyword.equals("wellTyped")) {
      if (arguments.size() != 1 || !arguments.get(0).isURI()) {
        throw new IllegalArgumentException("it takes the IRI of a datatype");
      }
      return new WellTyped(arguments.get(0).getURI());
    }
    if (arguments.size() != 1 || !isWellFormed(arguments.get(0))) {
      throw new IllegalArgumentException("it takes one well-formed literal");
    }
    return new Bound(
        NodeValue.makeNode(arguments.get(0)),
        keyword.startsWith("min"),
        keyword.endsWith("Inclusive"));
  }

  private static List<String> strings(List<Node> arguments, String expected) {
    if (arguments.isEmpty() || !arguments.stream().allMatch(Node::isLiteral)) {
      throw new IllegalArgumentException("it takes " + expected);
    }
    return arguments.stream()
        .map(part -> part.getLiteralLexicalForm().toLowerCase(Locale.ROOT))
        .toList();
  }

  private static boolean isWellFormed(Node term) {
    return term.isLiteral() && term.getLiteral().isWellFormed();
  }

  /** The term is one of some. */
  record OneOf(Set<Node> terms) implements ValueTest {
    @Override
    public boolean passes(Node term) {
      return terms.contains(term);
    }
  }

  /**
   * The term is the subject of a carried triple with a property, and with one of the values if
   * there are any. A knowledge base replaces this by the {@link OneOf} of its own such terms.
   */
  record Annotated(Node property, Set<Node> values) implements ValueTest {
    public boolean matches(Triple triple) {
      return triple.getPredicate().equals(property)
          && (values.isEmpty() || values.contains(triple.getObject()));
    }

    @Override
    public boolean passes(Node term) {
      throw new IllegalStateException("only a knowledge base knows what is annotated");
    }
  }

  /** The term is a literal of a datatype, and its text is one that the datatype allows. */
  record WellTyped(String datatype) implements ValueTest {
    @Override
    public boolean passes(Node term) {
      return term.isLiteral()
          && term.getLiteralDatatypeURI().equals(datatype)
          && isWellFormed(term);
    }
  }

  /** The term is no literal whose text starts or ends with white space. */
  record Trimmed() implements ValueTest {
    @Override
    public boolean passes(Node term) {
      return !term.isLiteral()
          || term.getLiteralLexicalForm().strip().equals(term.getLiteralLexicalForm());
    }
  }

  /** An IRI or a literal's text holds one of some lower-case parts, in any letter case. */
  record HasText(List<String> parts, boolean atStart) implements ValueTest {
    @Override
    public boolean passes(Node term) {
      if (!term.isURI() && !term.isLiteral()) {
        return false;
      }
      String text =
          (term.isURI() ? term.getURI() : term.getLiteralLexicalForm()).toLowerCase(Locale.ROOT);
      return parts.stream().anyMatch(atStart ? text::startsWith : text::contains);
    }
  }

  /** The term has one of some language tags, or a variant of one; {@code *} stands for any. */
  record LanguageIn(List<String> ranges) implements ValueTest {
    @Override
    public boolean passes(Node term) {
      String tag = term.isLiteral() ? term.getLiteralLanguage() : "";
      return !tag.isEmpty()
          && ranges.stream()
              .anyMatch(
                  range ->
                      range.equals("*")
                          || (tag + "-")
                              .regionMatches(true, 0, range + "-", 0, range.length() + 1));
    }
  }

  /** Part of an IRI, or of a literal's text, matches. */
  record Matches(Pattern pattern) implements ValueTest {
    @Override
    public boolean passes(Node term) {
      return (term.isURI() || term.isLiteral())
          && pattern.matcher(term.isURI() ? term.getURI() : term.getLiteralLexicalForm()).find();
    }
  }

  /** The term can be compared with a limit, and lies on the right side of it. */
  record Bound(NodeValue limit, boolean lower, boolean inclusive) implements ValueTest {
    @Override
    public boolean passes(Node term) {
      if (!isWellFormed(term)) {
        return false;
      }
      try {
        int order = NodeValue.compare(NodeValue.makeNode(term), limit);
        return order == Expr.CMP_EQUAL
            ? inclusive
            : order == (lower ? Expr.CMP_GREATER : Expr.CMP_LESS);
      } catch (ExprEvalException e) {
        return false;
      }
    }
  }
}
