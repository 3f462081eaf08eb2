package org.ontoevolve.internal.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.IdentifierSpellings;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.TypedLiterals;

/** Puts other identifiers in the place of some, be they written as terms or within texts. */
final class TermRewriter {
  private final Map<Node, Node> terms;
  private final Map<String, String> texts = new HashMap<>();
  private final Predicate<Node> isSearched;
  private final Pattern inText;

  /**
   * A rewriter for a document.
   *
   * @param isSearched the literals in which an identifier counts even if it is not the whole text
   */
  TermRewriter(Map<Node, Node> terms, MergeInput input, Predicate<Node> isSearched) {
    this.terms = terms;
    this.isSearched = isSearched;
    IdentifierSpellings spellings = input.spellings();
    terms.forEach(
        (old, next) -> {
          List<String> words =
              new ArrayList<>(List.of(old.getURI(), spellings.curie(old.getURI())));
          words.add(old.getURI().replace(MergeVocabulary.OBO, ""));
          input
              .texts(old, List.of(MergeVocabulary.ID))
              .forEach(id -> words.add(id.getLiteralLexicalForm()));
          words.stream()
              .filter(word -> spellings.iri(word).equals(old.getURI()))
              .forEach(word -> texts.put(word, spellings.like(word, old.getURI(), next.getURI())));
          texts.put(old.getURI(), next.getURI());
        });
    this.inText =
        Pattern.compile(
            texts.keySet().stream()
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?<![\\w-])(?:", ")(?![\\w]|[/#]\\w)")));
  }

  /** The patch that rewrites some quads. */
  Patch patch(Stream<Quad> quads) {
    List<Quad> deleted = quads.filter(quad -> !rewritten(quad).equals(quad)).toList();
    return new Patch(deleted, deleted.stream().map(this::rewritten).toList());
  }

  private Quad rewritten(Quad quad) {
    return Quad.create(
        rewritten(quad.getGraph()),
        rewritten(quad.getSubject()),
        rewritten(quad.getPredicate()),
        rewritten(quad.getObject()));
  }

  private Node rewritten(Node node) {
    if (!node.isLiteral()) {
      return terms.getOrDefault(node, node);
    }
    String text = node.getLiteralLexicalForm();
    String next =
        isSearched.test(node)
            ? inText
                .matcher(text)
                .replaceAll(
                    it -> Matcher.quoteReplacement(texts.getOrDefault(it.group(), it.group())))
            : texts.getOrDefault(text, text);
    if (next.equals(text)) {
      return node;
    }
    return node.getLiteralLanguage().isEmpty()
        ? TypedLiterals.of(next, node.getLiteralDatatypeURI())
        : NodeFactory.createLiteralLang(next, node.getLiteralLanguage());
  }
}
