package org.ontoevolve.internal.shapevalue;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.XSD;
import org.ontoevolve.internal.shapes.TermTests;

/**
 * Corrects a value's form, where one reading alone fits. A reading keeps the value's text, but for
 * outer spaces and letter case, and drops nothing that has a meaning: not the language of words, a
 * datatype that may be a unit, or a link to a node that the file describes.
 */
public final class ValueCorrections {
  private static final String STRING = XSD.xstring.getURI();
  private static final String ANY_URI = XSD.anyURI.getURI();

  private static final int TYPED = 2;

  private ValueCorrections() {}

  /**
   * The one other form of a value that passes the shapes' tests on a term, if the value does not.
   *
   * @param shapes property shapes that have the value on their path, or node shapes that it must
   *     conform to
   * @param described whether a node is the subject of some statement
   */
  public static Optional<Node> of(
      Node value, Collection<? extends Shape> shapes, Predicate<Node> described) {
    TermDemands demands = new TermDemands(shapes);
    boolean onlyText = value.isLiteral() || (value.isURI() && !described.test(value));
    if (!onlyText || demands.admit(value)) {
      return Optional.empty();
    }
    Set<Node> readings = sameText(value, demands);
    if (readings.isEmpty()) {
      readings =
          demands.namedValues().stream()
              .filter(member -> spells(value, member) && demands.admit(member))
              .collect(Collectors.toSet());
    }
    return readings.size() == 1 ? readings.stream().findFirst() : Optional.empty();
  }

  /** A literal in a datatype and without outer spaces, if that is a reading of it. */
  public static Optional<Node> inDatatype(Node value, String datatype) {
    String text = stripped(value);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    if (!language(value).isEmpty() && datatype.equals(value.getLiteralDatatypeURI())) {
      return Optional.of(
          NodeFactory.createLiteralDirLang(text, language(value), value.getLiteralBaseDirection()));
    }
    if (datatype.equals(ANY_URI) && TermForms.iri(text).isEmpty()) {
      return Optional.empty();
    }
    boolean truth = datatype.equals(XSD.xboolean.getURI());
    return TermForms.literal(truth ? text.toLowerCase(Locale.ROOT) : text, datatype)
        .filter(reading -> keepsMeaning(value, reading));
  }

  /**
   * A text or an ill-formed literal in the datatype of a sounder value that it is compared with.
   */
  public static Optional<Node> comparableWith(Node value, Node other) {
    return value.isLiteral() && soundness(other) == TYPED && isSounder(other, value)
        ? inDatatype(value, other.getLiteralDatatypeURI())
        : Optional.empty();
  }

  /**
   * Whether, of two values that cannot be compared, the other is the faulty one. A number or a date
   * is sounder than a text, and a text than what has no order at all.
   */
  public static boolean isSounder(Node value, Node other) {
    return soundness(value) > soundness(other);
  }

  private static int soundness(Node value) {
    if (!TermTests.areComparable(value, value) || !value.getLiteral().isWellFormed()) {
      return 0;
    }
    return TermForms.holdsText(value.getLiteralDatatypeURI()) ? 1 : TYPED;
  }

  /** The readings that fit: as an IRI, and one for each datatype that the shapes name. */
  private static Set<Node> sameText(Node value, TermDemands demands) {
    Set<Node> readings = new HashSet<>();
    if (value.isLiteral()) {
      TermForms.iri(stripped(value)).filter(demands::admit).ifPresent(readings::add);
    }
    List<String> datatypes =
        Stream.concat(
                demands.datatypes(),
                Stream.concat(Stream.of(value), demands.namedValues().stream())
                    .filter(Node::isLiteral)
                    .map(Node::getLiteralDatatypeURI))
            .distinct()
            .toList();
    for (String datatype : datatypes) {
      // In a string, outer spaces are part of the value, and stay unless they are the fault.
      Optional<Node> whole =
          TermForms.literal(text(value), datatype)
              .filter(reading -> datatype.equals(STRING) && keepsMeaning(value, reading));
      whole
          .filter(demands::admit)
          .or(() -> inDatatype(value, datatype).filter(demands::admit))
          .ifPresent(readings::add);
    }
    return readings;
  }

  /** Whether a value is a term that a shape names, in another letter case or kind. */
  private static boolean spells(Node value, Node member) {
    return (member.isURI() || member.isLiteral())
        && stripped(value).equalsIgnoreCase(text(member))
        && (member.isURI() || keepsMeaning(value, member));
  }

  private static boolean keepsMeaning(Node value, Node reading) {
    String to = reading.getLiteralDatatypeURI();
    if (!language(reading).isEmpty()) {
      return language(reading).equalsIgnoreCase(language(value));
    }
    if (value.isURI()) {
      return to.equals(ANY_URI) || to.equals(STRING);
    }
    if (!language(value).isEmpty()) {
      return !TermForms.holdsText(to) || !isWords(value);
    }
    String from = value.getLiteralDatatypeURI();
    if (TermForms.localName(from).equalsIgnoreCase(TermForms.localName(to))) {
      return true;
    }
    // An unknown datatype may be a unit or a notation, which a number or a text cannot keep.
    return TermForms.isXsd(from)
        || !(TermForms.holdsText(to) || NodeValue.makeNode(reading).isNumber());
  }

  /** Whether a language tag says something about the literal's text. */
  private static boolean isWords(Node literal) {
    return !Set.of("und", "zxx").contains(language(literal))
        && text(literal).codePoints().anyMatch(Character::isLetter)
        && TermForms.iri(stripped(literal)).isEmpty();
  }

  private static String language(Node term) {
    return term.isLiteral() ? term.getLiteralLanguage() : "";
  }

  private static String text(Node term) {
    return term.isURI() ? term.getURI() : term.getLiteralLexicalForm();
  }

  /** Spreadsheets and web pages leave no-break spaces, which {@link String#strip} keeps. */
  private static String stripped(Node term) {
    String text = text(term);
    String plain = text.replace('\u00a0', ' ');
    int start = plain.length() - plain.stripLeading().length();
    return text.substring(start, start + plain.strip().length());
  }
}
