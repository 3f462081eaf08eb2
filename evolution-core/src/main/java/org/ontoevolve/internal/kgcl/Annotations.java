package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.fact.Vocabulary.owl;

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
import org.ontoevolve.internal.fact.Vocabulary;

/** The statements on labels, synonyms, definitions, subsets and other annotations. */
record Annotations(Workspace workspace, AxiomEditor axioms, Glossary glossary) {
  private static final Set<Node> DEFINITIONS =
      Set.of(
          Obo.DEFINITION, NodeFactory.createURI("http://www.w3.org/2004/02/skos/core#definition"));

  /** The Python tools write oboInOwl:hasSynonym where no scope is given. */
  private static final Set<Node> SYNONYMS =
      Stream.concat(Obo.SYNONYMS.values().stream(), Stream.of(Obo.inOwl("hasSynonym")))
          .collect(Collectors.toUnmodifiableSet());

  /** Annotates a term. A property that is new is declared, or it would be read as a link. */
  void add(Node term, Node property, Node value) {
    if (!Vocabulary.isBuiltIn(property) && !workspace.mentions(property)) {
      workspace.add(property, Vocabulary.TYPE, owl("AnnotationProperty"));
    }
    workspace.add(term, property, value);
  }

  void rename(KgclWord term, KgclWord old, KgclWord next) {
    replace(matching(glossary.ownTerm(term), Set.of(Obo.LABEL), old, "label"), next);
  }

  void addSynonym(KgclWord term, @Nullable KgclWord scope, KgclWord text) {
    add(
        glossary.ownTerm(term),
        scope == null ? Obo.EXACT_SYNONYM : synonym(scope),
        glossary.literal(text, null));
  }

  void removeSynonym(KgclWord term, @Nullable KgclWord scope, KgclWord text) {
    synonyms(term, scope, text).forEach(axioms::delete);
  }

  void changeSynonym(KgclWord term, @Nullable KgclWord scope, KgclWord old, KgclWord next) {
    replace(synonyms(term, scope, old), next);
  }

  private List<Triple> synonyms(KgclWord term, @Nullable KgclWord scope, KgclWord text) {
    return scope == null
        ? matching(glossary.ownTerm(term), SYNONYMS, text, "synonym")
        : matching(glossary.ownTerm(term), Set.of(synonym(scope)), text, scope.text() + " synonym");
  }

  private static Node synonym(KgclWord scope) {
    return Objects.requireNonNull(Obo.SYNONYMS.get(scope.text().toLowerCase(Locale.ROOT)));
  }

  void addDefinition(KgclWord name, KgclWord text) {
    Node term = glossary.ownTerm(name);
    List<Triple> rivals = inLanguage(values(term, DEFINITIONS), text.language());
    if (rivals.isEmpty()) {
      add(term, Obo.DEFINITION, glossary.literal(text, null));
    } else if (rivals.stream().noneMatch(rival -> text.spells(rival.getObject()))) {
      throw new Misfit(
          glossary.name(term) + " has a definition already; use 'change definition of'");
    }
  }

  void removeDefinition(KgclWord term) {
    definitions(term).forEach(axioms::delete);
  }

  void changeDefinition(KgclWord term, KgclWord old, KgclWord next) {
    replace(matching(glossary.ownTerm(term), DEFINITIONS, old, "definition"), next);
  }

  void changeDefinition(KgclWord term, KgclWord next) {
    List<Triple> all = definitions(term);
    List<Triple> alike = inLanguage(all, next.language());
    if (alike.isEmpty()) {
      alike = next.language().isEmpty() ? all : inLanguage(all, "");
    }
    if (alike.size() != 1) {
      throw new Misfit(
          "say which definition to change, with 'from' and its text or with its language");
    }
    replace(alike, next);
  }

  private List<Triple> definitions(KgclWord name) {
    Node term = glossary.ownTerm(name);
    List<Triple> definitions = values(term, DEFINITIONS);
    if (definitions.isEmpty()) {
      throw new Misfit(glossary.name(term) + " has no definition");
    }
    return definitions;
  }

  void change(KgclWord name, KgclWord property, KgclWord old, KgclWord next) {
    Node term = glossary.ownTerm(name);
    Node predicate = glossary.term(property);
    String what = glossary.name(predicate);
    replace(
        old.quoted()
            ? matching(term, Set.of(predicate), old, what)
            : List.of(
                existing(Triple.create(term, predicate, glossary.term(old)), "has no " + what)),
        next);
  }

  void addToSubset(KgclWord term, KgclWord subset) {
    add(glossary.ownTerm(term), Obo.IN_SUBSET, glossary.subset(subset));
  }

  void removeFromSubset(KgclWord term, KgclWord subset) {
    Triple triple = Triple.create(glossary.ownTerm(term), Obo.IN_SUBSET, glossary.subset(subset));
    axioms.delete(existing(triple, "is not in the subset"));
  }

  private Triple existing(Triple triple, String denial) {
    if (!workspace.has(triple)) {
      throw new Misfit(
          glossary.name(triple.getSubject())
              + " "
              + denial
              + " "
              + glossary.name(triple.getObject()));
    }
    return triple;
  }

  private void replace(List<Triple> triples, KgclWord next) {
    for (Triple old : triples) {
      Node value = next.quoted() ? glossary.literal(next, old.getObject()) : glossary.term(next);
      axioms.replace(old, Triple.create(old.getSubject(), old.getPredicate(), value));
    }
  }

  /** The values with a text. Without a language it means the untagged one, or the only language. */
  private List<Triple> matching(Node term, Set<Node> properties, KgclWord text, String what) {
    List<Triple> all = values(term, properties);
    List<Triple> found = all.stream().filter(triple -> text.spells(triple.getObject())).toList();
    if (found.isEmpty()) {
      String others = glossary.list(all.stream().map(Triple::getObject).toList());
      throw new Misfit(
          glossary.name(term)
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
      throw new Misfit(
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
