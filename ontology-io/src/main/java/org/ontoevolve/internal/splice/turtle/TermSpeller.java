package org.ontoevolve.internal.splice.turtle;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.XSD;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.TurtleTerms;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Brackets;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Entry;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Members;
import org.ontoevolve.internal.splice.turtle.TurtleTree.PropertyList;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Statement;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Value;

/** Spells new terms as the file spells the same terms, or others like them. */
final class TermSpeller {
  private static final Pattern BARE_DOUBLE =
      Pattern.compile("[+-]?([0-9]+\\.[0-9]*|\\.?[0-9]+)[eE][+-]?[0-9]+");

  private final TurtleOutline outline;
  private final Map<Node, String> labels;
  private final Map<TurtleScope, Map<Node, String>> written = new HashMap<>();
  private final Map<TurtleScope, TurtleTerms> terms = new HashMap<>();
  private final Map<String, Integer> explicitTypes = new HashMap<>();
  private final Map<Node, Integer> typedStrings = new HashMap<>();
  private int typeKeywords;
  private int singleQuotes;
  private int escapedBreaks;
  private int lastLabel;

  TermSpeller(TurtleOutline outline, List<Statement> samples, Map<Node, String> labels) {
    this.outline = outline;
    this.labels = labels;
    for (Statement sample : samples) {
      learn(sample.block().scope(), RDF.Nodes.type, sample.subject());
      learn(sample.block().scope(), sample.properties());
    }
  }

  String predicate(TurtleScope scope, Node node) {
    return node.equals(RDF.Nodes.type) && typeKeywords >= 0 ? "a" : resource(scope, node);
  }

  String resource(TurtleScope scope, Node node) {
    if (node.isBlank()) {
      return labels.computeIfAbsent(node, key -> freeLabel());
    }
    String seen = written.getOrDefault(scope, Map.of()).get(node);
    return seen != null ? seen : terms.computeIfAbsent(scope, TurtleScope::terms).format(node);
  }

  /** An object, which is quoted like the literal whose place it takes, if there is one. */
  String object(TurtleScope scope, Node predicate, Node node, String replaced) {
    if (!node.isLiteral()) {
      return resource(scope, node);
    }
    String lexical = node.getLiteralLexicalForm();
    String quoted = quote(lexical, replaced);
    if (!node.getLiteralLanguage().isEmpty()) {
      String plain = NTriples.term(node);
      return quoted + plain.substring(plain.lastIndexOf('@'));
    }
    String datatype = node.getLiteralDatatypeURI();
    int explicit = explicitTypes.getOrDefault(datatype, 0);
    if (datatype.equals(XSD.xstring.getURI())) {
      boolean plainBefore = replaced.endsWith("\"") || replaced.endsWith("'");
      if (plainBefore || typedStrings.getOrDefault(predicate, explicit) <= 0) {
        return quoted;
      }
    } else if (explicit <= 0
        && (TurtleTerms.isBare(node)
            || (datatype.equals(XSD.xdouble.getURI()) && BARE_DOUBLE.matcher(lexical).matches()))) {
      return lexical;
    }
    return quoted + "^^" + resource(scope, NodeFactory.createURI(datatype));
  }

  private String quote(String lexical, String replaced) {
    boolean breaks = lexical.indexOf('\n') >= 0 && escapedBreaks <= 0;
    String quoted =
        breaks || replaced.startsWith("\"\"\"") || replaced.startsWith("'''")
            ? TurtleTerms.longString(lexical)
            : NTriples.term(NodeFactory.createLiteralString(lexical));
    boolean single = replaced.startsWith("'") || (singleQuotes > 0 && !replaced.startsWith("\""));
    return single && lexical.indexOf('\'') < 0 && lexical.indexOf('"') < 0
        ? quoted.replace('"', '\'')
        : quoted;
  }

  private String freeLabel() {
    String stem = outline.labels().contains("_:genid1") ? "_:genid" : "_:b";
    do {
      lastLabel++;
    } while (outline.labels().contains(stem + lastLabel));
    return stem + lastLabel;
  }

  private void learn(TurtleScope scope, PropertyList list) {
    for (Entry entry : list.entries()) {
      Node predicate = entry.predicate().node();
      if (entry.predicate().span().in(outline.text()).equals("a")) {
        typeKeywords++;
      } else {
        typeKeywords -= predicate.equals(RDF.Nodes.type) ? 1 : 0;
        learn(scope, predicate, entry.predicate());
      }
      entry.objects().forEach(object -> learn(scope, predicate, object));
    }
  }

  private void learn(TurtleScope scope, Node predicate, Value value) {
    if (value instanceof Brackets brackets) {
      learn(scope, brackets.properties());
    } else if (value instanceof Members list) {
      list.values().forEach(member -> learn(scope, predicate, member));
    } else if (value.node().isLiteral()) {
      learnLiteral(predicate, value.node(), value.span().in(outline.text()));
    } else if (value.node().isURI() && !value.node().equals(RDF.Nodes.nil)) {
      written
          .computeIfAbsent(scope, key -> new HashMap<>())
          .putIfAbsent(value.node(), value.span().in(outline.text()));
    }
  }

  private void learnLiteral(Node predicate, Node literal, String token) {
    int closing = Math.max(token.lastIndexOf('"'), token.lastIndexOf('\''));
    int explicit = token.indexOf("^^", closing) >= 0 ? 1 : -1;
    explicitTypes.merge(literal.getLiteralDatatypeURI(), explicit, Integer::sum);
    if (literal.getLiteralDatatypeURI().equals(XSD.xstring.getURI())) {
      typedStrings.merge(predicate, explicit, Integer::sum);
    }
    if (closing >= 0) {
      singleQuotes += token.startsWith("'") ? 1 : -1;
    }
    if (literal.getLiteralLexicalForm().indexOf('\n') >= 0) {
      escapedBreaks += token.indexOf('\n') < 0 ? 1 : -1;
    }
  }
}
