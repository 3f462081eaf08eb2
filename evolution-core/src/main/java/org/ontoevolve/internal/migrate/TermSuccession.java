package org.ontoevolve.internal.migrate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.change.ObsoleteTerms;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.IdentifierSpellings;
import org.ontoevolve.internal.rdf.Prefixes;

/** What an ontology says of its obsolete, replaced and merged terms. */
final class TermSuccession {
  private static final String IN_OWL = "http://www.geneontology.org/formats/oboInOwl#";
  private static final String CONSIDER = IN_OWL + "consider";
  private static final String ALTERNATIVE_ID = IN_OWL + "hasAlternativeId";
  private static final Set<String> LABELS =
      Set.of(
          "http://www.w3.org/2000/01/rdf-schema#label",
          "http://www.w3.org/2004/02/skos/core#prefLabel");

  private final IdentifierSpellings spellings;
  private final Map<String, Set<String>> successors = new HashMap<>();
  private final Map<String, Set<String>> suggestions = new HashMap<>();
  private final Map<String, String> labels = new HashMap<>();
  private final Set<String> retired = new HashSet<>();
  private final Map<String, String> retiredByFolded = new HashMap<>();
  private final Map<String, TermFate> fates = new ConcurrentHashMap<>();

  TermSuccession(Document ontology) {
    spellings = new IdentifierSpellings(Prefixes.of(ontology));
    Map<String, Set<String>> merges = new HashMap<>();
    for (int row = 0; row < ontology.size(); row++) {
      Triple triple = ontology.quad(row).asTriple();
      if (triple.getSubject().isURI() && !triple.getObject().isBlank()) {
        note(triple, merges);
      }
    }
    // An identifier that still has a term of its own is in use, whoever else claims it.
    merges.keySet().removeIf(id -> labels.containsKey(id) && !retired.contains(id));
    merges.forEach((id, owners) -> owners.forEach(owner -> put(successors, id, owner)));
    retired.addAll(successors.keySet());
    retired.forEach(term -> retiredByFolded.put(IdentifierSpellings.folded(term), term));
  }

  /** Whether a triple says that its subject is obsolete or replaced. */
  static boolean retires(Triple triple) {
    return ObsoleteTerms.isMark(triple)
        || SkosTerms.marksDeprecated(triple)
        || SkosTerms.namesReplacement(triple.getPredicate());
  }

  private void note(Triple triple, Map<String, Set<String>> merges) {
    String term = triple.getSubject().getURI();
    String property = triple.getPredicate().getURI();
    Node value = triple.getObject();
    if (retires(triple)) {
      retired.add(term);
    }
    if (SkosTerms.namesReplacement(triple.getPredicate())) {
      named(value).ifPresent(next -> put(successors, term, next));
    } else if (property.equals(CONSIDER)) {
      named(value).ifPresent(other -> put(suggestions, term, other));
    } else if (property.equals(ALTERNATIVE_ID)) {
      named(value).filter(id -> !id.equals(term)).ifPresent(id -> put(merges, id, term));
    } else if (LABELS.contains(property)
        && value.isLiteral()
        && (!labels.containsKey(term) || value.getLiteralLanguage().equals("en"))) {
      labels.put(term, value.getLiteralLexicalForm());
    }
  }

  /** The term that a value names. A remark in its place names none. */
  private Optional<String> named(Node value) {
    if (value.isURI()) {
      return Optional.of(value.getURI());
    }
    return Optional.of(value.isLiteral() ? value.getLiteralLexicalForm().strip() : "")
        .map(spellings::iri)
        .filter(iri -> iri.contains(":") && iri.chars().noneMatch(Character::isWhitespace));
  }

  private static void put(Map<String, Set<String>> map, String key, String value) {
    map.computeIfAbsent(key, unused -> new TreeSet<>()).add(value);
  }

  IdentifierSpellings spellings() {
    return spellings;
  }

  boolean isEmpty() {
    return retired.isEmpty();
  }

  @Nullable String label(String term) {
    return labels.get(term);
  }

  /** The fate of the term that a word stands for; null if it is no retired term. */
  @Nullable TermFate ofWord(String word) {
    for (String iri : spellings.readings(word)) {
      String term =
          retired.contains(iri) || labels.containsKey(iri)
              ? iri
              : retiredByFolded.get(IdentifierSpellings.folded(iri));
      if (term != null) {
        return of(term);
      }
    }
    return null;
  }

  /** The fate of a term; null if it is in use or unknown. */
  @Nullable TermFate of(String term) {
    return retired.contains(term) ? fates.computeIfAbsent(term, this::follow) : null;
  }

  /** Several replacements count as one if they all lead to the same term in the end. */
  private TermFate follow(String term) {
    Set<String> reached = reachedFrom(term);
    List<String> ends = ends(reached);
    TermFate.Kind kind;
    if (ends.size() == 1) {
      kind = retired.contains(ends.get(0)) ? TermFate.Kind.OBSOLETE : TermFate.Kind.REPLACED;
    } else {
      kind = ends.isEmpty() ? TermFate.Kind.CYCLE : TermFate.Kind.SEVERAL;
    }
    List<String> consider =
        reached.stream()
            .filter(retired::contains)
            .flatMap(each -> suggestions.getOrDefault(each, Set.of()).stream())
            .flatMap(other -> ends(reachedFrom(other)).stream())
            .distinct()
            .sorted()
            .toList();
    return new TermFate(term, kind, ends, consider);
  }

  private List<String> ends(Set<String> reached) {
    return reached.stream().filter(each -> !successors.containsKey(each)).sorted().toList();
  }

  private Set<String> reachedFrom(String term) {
    Set<String> reached = new HashSet<>(Set.of(term));
    for (Deque<String> pending = new ArrayDeque<>(reached); !pending.isEmpty(); ) {
      successors.getOrDefault(pending.pop(), Set.of()).stream()
          .filter(reached::add)
          .forEach(pending::add);
    }
    return reached;
  }
}
