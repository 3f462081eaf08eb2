package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.fact.BuiltInTerms;

/** The statements on labels, synonyms, definitions, subsets and other annotations. */
record AnnotationStatements(KgclWorkspace workspace, AxiomEditor axioms, KgclNames kgclNames) {
  private static final Set<Node> DEFINITIONS =
      Set.of(
          KgclVocabulary.DEFINITION,
          NodeFactory.createURI("http://www.w3.org/2004/02/skos/core#definition"));

  /** The Python tools write oboInOwl:hasSynonym where no scope is given. */
  private static final Set<Node> SYNONYMS =
      Stream.concat(
              KgclVocabulary.SYNONYMS.values().stream(),
              Stream.of(KgclVocabulary.inOwl("hasSynonym")))
          .collect(Collectors.toUnmodifiableSet());

  /** Annotates a term. A property that is new is declared, or it would be read as a link. */
  void add(Node term, Node property, Node value) {
    if (!BuiltInTerms.isBuiltIn(property) && !workspace.mentions(property)) {
      workspace.add(property, BuiltInTerms.TYPE, owl("AnnotationProperty"));
    }
    workspace.add(term, property, value);
  }

  void rename(KgclWord term, KgclWord old, KgclWord next) {
    replace(matching(kgclNames.ownTerm(term), Set.of(KgclVocabulary.LABEL), old, "label"), next);
  }

  void addSynonym(KgclWord term, @Nullable KgclWord scope, KgclWord text) {
    add(
        kgclNames.ownTerm(term),
        scope == null ? KgclVocabulary.EXACT_SYNONYM : synonym(scope),
        kgclNames.literal(text, null));
  }

  void removeSynonym(KgclWord term, @Nullable KgclWord scope, KgclWord text) {
    synonyms(term, scope, text).forEach(axioms::delete);
  }

  void changeSynonym(KgclWord term, @Nullable KgclWord scope, KgclWord old, KgclWord next) {
    replace(synonyms(term, scope, old), next);
  }

  private List<Triple> synonyms(KgclWord term, @Nullable KgclWord scope, KgclWord text) {
    return scope == null
        ? matching(kgclNames.ownTerm(term), SYNONYMS, text, "synonym")
        : matching(
            kgclNames.ownTerm(term), Set.of(synonym(scope)), text, scope.text() + " synonym");
  }

  private static Node synonym(KgclWord scope) {
    return Objects.requireNonNull(
        KgclVocabulary.SYNONYMS.get(scope.text().toLowerCase(Locale.ROOT)));
  }

  void addDefinition(KgclWord name, KgclWord text) {
    Node term = kgclNames.ownTerm(name);
    List<Triple> rivals = inLanguage(values(term, DEFINITIONS), text.language());
    if (rivals.isEmpty()) {
      add(term, KgclVocabulary.DEFINITION, kgclNames.literal(text, null));
    } else if (rivals.stream().noneMatch(rival -> text.spells(rival.getObject()))) {
      throw new KgclFault(
          kgclNames.name(term) + " has a definition already; use 'change definition of'");
    }
  }

  void removeDefinition(KgclWord term) {
    definitions(term).forEach(axioms::delete);
  }

  void changeDefinition(KgclWord term, KgclWord old, KgclWord next) {
    replace(matching(kgclNames.ownTerm(term), DEFINITIONS, old, "definition"), next);
  }

  void changeDefinition(KgclWord term, KgclWord next) {
    List<Triple> all = definitions(term);
    List<Triple> alike = inLanguage(all, next.language());
    if (alike.isEmpty()) {
      alike = next.language().isEmpty() ? all : inLanguage(all, "");
    }
    if (alike.size() != 1) {
      throw new KgclFault(
          "say which definition to change, with 'from' and its text or with its language");
    }
    replace(alike, next);
  }

  private List<Triple> definitions(KgclWord name) {
    Node term = kgclNames.ownTerm(name);
    List<Triple> definitions = values(term, DEFINITIONS);
    if (definitions.isEmpty()) {
      throw new KgclFault(kgclNames.name(term) + " has no definition");
    }
    return definitions;
  }

  void change(KgclWord name, KgclWord property, KgclWord old, KgclWord next) {
    Node term = kgclNames.ownTerm(name);
    Node predicate = kgclNames.term(property);
    String what = kgclNames.name(predicate);
    replace(
        old.quoted()
            ? matching(term, Set.of(predicate), old, what)
            : List.of(
                existing(Triple.create(term, predicate, kgclNames.term(old)), "has no " + what)),
        next);
  }

  void addToSubset(KgclWord term, KgclWord subset) {
    add(kgclNames.ownTerm(term), KgclVocabulary.IN_SUBSET, kgclNames.subset(subset));
  }

  void removeFromSubset(KgclWord term, KgclWord subset) {
    Triple triple =
        Triple.create(kgclNames.ownTerm(term), KgclVocabulary.IN_SUBSET, kgclNames.subset(subset));
    axioms.delete(existing(triple, "is not in the subset"));
  }

  private Triple existing(Triple triple, String denial) {
    if (!workspace.has(triple)) {
      throw new KgclFault(
          kgclNames.name(triple.getSubject())
              + " "
              + denial
              + " "
              + kgclNames.name(triple.getObject()));
    }
    return triple;
  }

  private void replace(List<Triple> triples, KgclWord next) {
    for (Triple old : triples) {
      Node value = next.quoted() ? kgclNames.literal(next, old.getObject()) : kgclNames.term(next);
      axioms.replace(old, Triple.create(old.getSubject(), old.getPredicate(), value));
    }
  }

  /** The values with a text. Without a language it means the untagged one, or the only language. */
  private List<Triple> matching(Node term, Set<Node> properties, KgclWord text, String what) {
    List<Triple> all = values(term, properties);
    List<Triple> found = all.stream().filter(triple -> text.spells(triple.getObject())).toList();
    if (found.isEmpty()) {
      String others = kgclNames.list(all.stream().map(Triple::getObject).toList());
      throw new KgclFault(
          kgclNames.name(term)
              + " has no "
              + what
              + " "
              + text
              + (all.isEmpty() ? "" : "; it has " + others));
    }
    if (!inLanguage(found, "").isEmpty()) {
      return inLanguage(found, "");
    }
    String language = found.get(0).getObject().getLiteralLanguage();
    if (inLanguage(found, language).size() < found.size()) {
      throw new KgclFault(
          "the "
              + what
              + " "
              + text
              + " is there in several languages; add a tag such as @"
              + language);
    }
    return found;
  }

  private List<Triple> values(Node term, Set<Node> properties) {
    return workspace.find(term, Node.ANY, Node.ANY).stream()
        .filter(
            triple -> properties.contains(triple.getPredicate()) && triple.getObject().isLiteral())
        .toList();
  }

  private static List<Triple> inLanguage(List<Triple> triples, String language) {
    return triples.stream()
        .filter(triple -> triple.getObject().getLiteralLanguage().equalsIgnoreCase(language))
        .toList();
  }
}
