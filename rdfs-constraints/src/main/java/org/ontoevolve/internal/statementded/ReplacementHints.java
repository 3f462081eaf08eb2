package org.ontoevolve.internal.statementded;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.change.ObsoleteTerms;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.NodeOrder;

/** Tells what to use in place of the obsolete terms behind a violation. */
final class ReplacementHints {
  private static final String OBO = "http://purl.obolibrary.org/obo/";
  private static final Node REPLACED_BY = NodeFactory.createURI(OBO + "IAO_0100001");
  private static final Node CONSIDER =
      NodeFactory.createURI("http://www.geneontology.org/formats/oboInOwl#consider");
  private static final Node LABEL = BuiltInTerms.rdfs("label");

  private ReplacementHints() {}

  /** A sentence for each term that a premise marks as obsolete, each after a space. */
  static String of(List<Triple> premises, TripleLookup triples) {
    return premises.stream()
        .filter(ObsoleteTerms::isMark)
        .map(mark -> hint(mark.getSubject(), triples))
        .collect(Collectors.joining());
  }

  private static String hint(Node term, TripleLookup triples) {
    String replacements = names(triples.objects(term, REPLACED_BY), triples);
    if (!replacements.isEmpty()) {
      return " %s is replaced by %s.".formatted(name(term, triples), replacements);
    }
    String candidates = names(triples.objects(term, CONSIDER), triples);
    return candidates.isEmpty()
        ? ""
        : " In place of %s, consider %s.".formatted(name(term, triples), candidates);
  }

  private static String names(List<Node> terms, TripleLookup triples) {
    return terms.stream()
        .filter(term -> !term.isBlank())
        .map(term -> name(term, triples))
        .sorted()
        .collect(Collectors.joining(" or "));
  }

  /** Files give a replacement as an IRI, or as the text of an identifier. */
  private static String name(Node term, TripleLookup triples) {
    String text = term.isLiteral() ? term.getLiteralLexicalForm() : term.toString();
    String iri = term.isLiteral() && !text.contains("/") ? OBO + text.replace(':', '_') : text;
    String id =
        iri.startsWith(OBO)
            ? iri.substring(OBO.length()).replaceFirst("^(\\w+)_(\\w+)$", "$1:$2")
            : "<" + iri + ">";
    return triples.objects(NodeFactory.createURI(iri), LABEL).stream()
        .filter(Node::isLiteral)
        .min(NodeOrder.INSTANCE)
        .map(label -> "'" + label.getLiteralLexicalForm() + "' (" + id + ")")
        .orElse(id);
  }
}
