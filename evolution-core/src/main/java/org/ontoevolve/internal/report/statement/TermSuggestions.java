package org.ontoevolve.internal.report.statement;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.TermDictionary;
import org.ontoevolve.internal.text.SpellingSuggester;

/**
 * Guesses which term a mistyped IRI was meant to be. Each guess reads all terms.
 *
 * @param offered tells the known terms that may be suggested
 */
public record TermSuggestions(TermDictionary known, TermDisplay names, IntPredicate offered) {
  /** A question such as "Did you mean ex:Whale?", if some term is near enough. */
  public Optional<String> of(Node term) {
    String iri = term.getURI();
    int split = localStart(iri);
    Map<String, String> candidates =
        BuiltInTerms.isBuiltIn(term)
            ? BuiltInNames.near(iri.substring(0, split))
            : neighbours(iri.substring(0, split), iri.substring(split));
    return SpellingSuggester.closest(iri.substring(split), candidates.keySet())
        .map(candidates::get)
        .filter(meant -> !meant.equals(iri))
        .map(meant -> "Did you mean " + names.term(NodeFactory.createURI(meant)) + "?");
  }

  /** The known terms of a namespace, and any with the same local name, by their local names. */
  private Map<String, String> neighbours(String namespace, String local) {
    Map<String, String> candidates = new LinkedHashMap<>();
    for (int term = 0; term < known.size(); term++) {
      if (known.node(term).isURI() && !BuiltInTerms.isBuiltIn(known.node(term))) {
        String iri = known.node(term).getURI();
        if ((iri.startsWith(namespace) || iri.endsWith(local)) && offered.test(term)) {
          candidates.putIfAbsent(iri.substring(localStart(iri)), iri);
        }
      }
    }
    return candidates;
  }

  private static int localStart(String iri) {
    return Math.max(iri.lastIndexOf(':'), Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/'))) + 1;
  }
}
