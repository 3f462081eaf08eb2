package org.ontoevolve.internal.shapevalue;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.irix.IRIException;
import org.apache.jena.irix.IRIx;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.XSD;
import org.ontoevolve.internal.shapes.TermTests;

/** Makes a term of a text, where the text is well formed for it. */
final class TermForms {
  private static final Set<String> TEXT_TYPES =
      Set.of("string", "normalizedString", "token", "language", "Name", "NCName", "NMTOKEN");

  /** A bare scheme does not tell an IRI from a prefixed name, a time, or "note:this". */
  private static final Pattern EVIDENT_IRI =
      Pattern.compile(
          "(?i)([a-z][a-z0-9+.-]*://|(urn|mailto|tel|doi|info|tag|geo|data):)[^\\s<>\"{}|\\\\^`]+");

  private TermForms() {}

  static Optional<Node> iri(String text) {
    try {
      return EVIDENT_IRI.matcher(text).matches() && IRIx.create(text).isReference()
          ? Optional.of(NodeFactory.createURI(text))
          : Optional.empty();
    } catch (IRIException e) {
      return Optional.empty();
    }
  }

  /** A literal without a language tag. */
  static Optional<Node> literal(String text, String datatype) {
    if (TermTests.isNoDatatype(datatype)
        || datatype.equals(RDF.langString.getURI())
        || datatype.equals(RDF.dirLangString.getURI())) {
      return Optional.empty();
    }
    RDFDatatype known = TypeMapper.getInstance().getTypeByName(datatype);
    RDFDatatype type = known == null ? new BaseDatatype(datatype) : known;
    try {
      return type.isValid(text)
          ? Optional.of(NodeFactory.createLiteralDT(text, type))
          : Optional.empty();
    } catch (NumberFormatException overflow) {
      // Jena cannot hold some well-formed values, such as a time with many decimals.
      return Optional.empty();
    }
  }

  static boolean isXsd(String datatype) {
    return datatype.startsWith(XSD.NS);
  }

  /** Whether the datatype's values may be words, as those of any unknown datatype may. */
  static boolean holdsText(String datatype) {
    return !isXsd(datatype) || TEXT_TYPES.contains(localName(datatype));
  }

  static String localName(String iri) {
    return iri.replaceFirst("^.*[#/:]", "");
  }
}
