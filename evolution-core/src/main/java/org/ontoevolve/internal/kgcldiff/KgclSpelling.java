package org.ontoevolve.internal.kgcldiff;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.ManchesterPrinter;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlExpression;
import org.ontoevolve.internal.axiom.OwlStatement.AxiomAnnotation;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.kgcl.KgclVocabulary;
import org.ontoevolve.internal.rdf.NTriples;

/**
 * Spells terms, values and clauses as the KGCL reader reads them.
 *
 * @param exact whether a plain text says that it is one, so that it takes on no language
 */
record KgclSpelling(Function<Node, String> names, boolean exact) {
  static final Node XREF = KgclVocabulary.inOwl("hasDbXref");
  private static final Node SOURCE = KgclVocabulary.inOwl("source");
  private static final Node SYNONYM_TYPE = KgclVocabulary.inOwl("hasSynonymType");
  private static final String STRING = BuiltInTerms.XSD + "string";
  private static final Pattern BARE_XREF = Pattern.compile("\\w[\\w.-]*+:[\\w.:/?=&%#+~-]++");
  private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0B-\\x1F]");
  private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]++");

  /** A term or a literal. */
  String word(Node node) {
    if (!node.isLiteral()) {
      return names.apply(node);
    }
    String text = node.getLiteralLexicalForm();
    String type = node.getLiteralDatatypeURI();
    if (!node.getLiteralLanguage().isEmpty()) {
      return quoted(text) + "@" + node.getLiteralLanguage();
    }
    if (!exact
        && ((type.equals(BuiltInTerms.XSD + "boolean") && text.matches("true|false"))
            || (type.equals(BuiltInTerms.XSD + "integer") && text.matches("-?[0-9]+")))) {
      return text;
    }
    return type.equals(STRING) && !exact
        ? quoted(text)
        : quoted(text) + "^^" + names.apply(NodeFactory.createURI(type));
  }

  /** An xref or a source, which is a text without quotes too. */
  String xref(Node value) {
    if (!value.isLiteral()) {
      return NTriples.term(value);
    }
    String text = value.getLiteralLexicalForm();
    return !exact
            && value.getLiteralDatatypeURI().equals(STRING)
            && BARE_XREF.matcher(text).matches()
        ? text
        : word(value);
  }

  /** An annotation on an axiom, as it stands after {@code with}, {@code add} or {@code remove}. */
  String note(Triple main, AxiomAnnotation note) {
    if (isSource(main, note)) {
      return "source " + xref(note.value());
    }
    return !exact
            && note.property().equals(SYNONYM_TYPE)
            && KgclVocabulary.SYNONYMS.containsValue(main.getPredicate())
        ? "type " + word(note.value())
        : "annotation " + word(note.property()) + " " + word(note.value());
  }

  private boolean isSource(Triple main, AxiomAnnotation note) {
    boolean isText = main.getObject().isLiteral() && !main.getPredicate().equals(XREF);
    return !exact && note.property().equals(isText ? XREF : SOURCE);
  }

  /** The clauses that give a statement its annotations. */
  String clauses(Triple main, List<AxiomAnnotation> annotations) {
    List<String> sources = new ArrayList<>();
    Set<String> others = new TreeSet<>();
    for (AxiomAnnotation note : annotations) {
      if (isSource(main, note)) {
        sources.add(xref(note.value()));
      } else {
        others.add(" with " + note(main, note));
      }
    }
    return (sources.isEmpty() ? "" : " with source " + String.join(", ", new TreeSet<>(sources)))
        + String.join("", others);
  }

  /** An axiom in Manchester syntax, on one line. */
  String axiom(OwlAxiom axiom) {
    if (axiom instanceof OwlAxiom.SubPropertyChain it) {
      return expression(it.sup())
          + " SubPropertyChain: "
          + it.chain().stream().map(this::expression).collect(Collectors.joining(" o "));
    }
    return axiom instanceof OwlAxiom.PropertyCharacteristic it
        ? expression(it.property()) + " Characteristics: " + it.trait().keyword()
        : printer().print(axiom);
  }

  String expression(OwlExpression expression) {
    return printer().print(expression);
  }

  private ManchesterPrinter printer() {
    return ManchesterPrinter.unabridged(node -> oneLine(word(node)));
  }

  /** A statement with its texts' line breaks as codes, as one with an axiom needs them. */
  static String oneLine(String words) {
    return words.replace("\n", code('\n'));
  }

  /** Words that stay within a comment. Three quotes after an axiom would open a text. */
  static String remark(String words) {
    return BREAKS.matcher(words).replaceAll(" ").replaceAll("(['\"])\\1{2,}", "$1$1").strip();
  }

  private static String quoted(String text) {
    boolean apostrophes = text.contains("'") && !text.contains("\"");
    String quote = text.contains("\n") ? "\"\"\"" : apostrophes ? "\"" : "'";
    String hidden = text.replace("\\", "\\\\");
    for (String mark : List.of("'", "\"")) {
      if (quote.startsWith(mark) || text.contains(mark.repeat(3))) {
        hidden = hidden.replace(mark, "\\" + mark);
      }
    }
    return quote
        + CONTROL.matcher(hidden).replaceAll(it -> "\\" + code(it.group().charAt(0)))
        + quote;
  }

  private static String code(char control) {
    return "\\" + "u%04X".formatted((int) control);
  }
}
