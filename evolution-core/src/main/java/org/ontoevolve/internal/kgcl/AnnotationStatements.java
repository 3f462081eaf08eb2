package org.ontoevolve.internal.kgcl;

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
record AnnotationStatements(
    KgclWorkspace workspace,
    AxiomEditor axioms,
    KgclNames kgclNames,
    AxiomAnnotator annotator,
    TermHabits habits) {
  static final Node COMMENT = BuiltInTerms.rdfs("comment");
  static final Set<Node> DEFINITIONS =
      Set.of(
          KgclVocabulary.DEFINITION,
          NodeFactory.createURI("http://www.w3.org/2004/02/skos/core#definition"));

  /** The Python tools write oboInOwl:hasSynonym where no scope is given. */
  static final Set<Node> SYNONYMS =
      Stream.concat(
              KgclVocabulary.SYNONYMS.values().stream(),
              Stream.of(KgclVocabulary.inOwl("hasSynonym")))
          .collect(Collectors.toUnmodifiableSet());

  /** Annotates a term. */
  void add(Node term, Node property, Node value) {
    axioms.declareIfNew(property);
    workspace.add(term, property, value);
  }

  private void add(Node term, Node property, Node value, List<KgclWord> notes) {
    add(term, property, value);
    annotator.add(Triple.create(term, property, value), notes);
  }

  /** Adds a text in the file's usual form, unless the term has it in any form. */
  private void addText(Node term, Node property, KgclWord text, List<KgclWord> notes) {
    Node styled = kgclNames.literal(habits.styled(text, property), null);
    Node plain = kgclNames.literal(text, null);
    add(term, property, workspace.has(term, property, plain) ? plain : styled, notes);
  }

  void rename(KgclWord term, KgclWord old, KgclWord next) {
    Node named = kgclNames.ownTerm(term);
    replace(matching(named, Set.of(KgclVocabulary.LABEL), old, "label"), next, List.of());
  }

  void addSynonym(KgclWord term, @Nullable KgclWord scope, KgclWord text, List<KgclWord> notes) {
    Node property = scope == null ? KgclVocabulary.EXACT_SYNONYM : synonym(scope);
    addText(kgclNames.ownTerm(term), property, text, notes);
  }

  void changeScope(KgclWord term, KgclWord text, KgclWord scope) {
    axioms.declareIfNew(synonym(scope));
    for (Triple old : synonyms(term, null, text)) {
      axioms.replace(old, Triple.create(old.getSubject(), synonym(scope), old.getObject()));
    }
  }

  void remove(List<Triple> annotations) {
    annotations.forEach(axioms::delete);
  }

  List<Triple> synonyms(KgclWord term, @Nullable KgclWord scope, KgclWord text) {
    return scope == null
        ? matching(kgclNames.ownTerm(term), SYNONYMS, text, "synonym")
        : matching(
            kgclNames.ownTerm(term), Set.of(synonym(scope)), text, scope.text() + " synonym");
  }

  private static Node synonym(KgclWord scope) {
    return Objects.requireNonNull(
        KgclVocabulary.SYNONYMS.get(scope.text().toLowerCase(Locale.ROOT)));
  }

  void addDefinition(KgclWord name, KgclWord text, List<KgclWord> notes) {
    Node term = kgclNames.ownTerm(name);
    List<Triple> all = values(term, DEFINITIONS);
    List<Triple> rivals = inLanguage(all, text.language());
    if (rivals.isEmpty()) {
      rivals = inLanguage(all, habits.styled(text, KgclVocabulary.DEFINITION).language());
    }
    List<Triple> same = rivals.stream().filter(rival -> text.spells(rival.getObject())).toList();
    if (rivals.isEmpty()) {
      addText(term, KgclVocabulary.DEFINITION, text, notes);
    } else if (same.isEmpty()) {
      throw new KgclFault(
          kgclNames.name(term) + " has a definition already; use 'change definition of'");
    }
    same.forEach(definition -> annotator.add(definition, notes));
  }

  void removeDefinition(KgclWord term) {
    remove(definitions(term));
  }

  List<Triple> definitions(KgclWord term, KgclWord text) {
    return matching(kgclNames.ownTerm(term), DEFINITIONS, text, "definition");
  }

  /** The one definition in a language, or else the one that can be meant. */
  List<Triple> onlyDefinition(KgclWord term, String language) {
    List<Triple> all = definitions(term);
    List<Triple> alike = inLanguage(all, language);
    if (alike.isEmpty()) {
      alike = language.isEmpty() ? all : inLanguage(all, "");
    }
    if (alike.size() != 1) {
      throw new KgclFault(
          "say which definition to change, with 'from' and its text or with its language");
    }
    return alike;
  }

  private List<Triple> definitions(KgclWord name) {
    Node term = kgclNames.ownTerm(name);
    List<Triple> definitions = values(term, DEFINITIONS);
    if (definitions.isEmpty()) {
      throw new KgclFault(kgclNames.name(term) + " has no definition");
    }
    return definitions;
  }

  void addXref(KgclWord term, KgclWord xref, List<KgclWord> notes) {
    add(kgclNames.ownTerm(term), AxiomAnnotator.XREF, kgclNames.xref(xref), notes);
  }

  List<Triple> xrefs(KgclWord name, KgclWord xref) {
    Node term = kgclNames.ownTerm(name);
    Node value = kgclNames.xref(xref);
    return value.isLiteral()
        ? matching(term, Set.of(AxiomAnnotator.XREF), xref, "xref")
        : List.of(existing(Triple.create(term, AxiomAnnotator.XREF, value), "has no xref"));
  }

  void changeXref(KgclWord term, KgclWord old, KgclWord next) {
    for (Triple xref : xrefs(term, old)) {
      axioms.replace(
          xref, Triple.create(xref.getSubject(), xref.getPredicate(), kgclNames.xref(next)));
    }
  }

  void addComment(KgclWord term, KgclWord text, List<KgclWord> notes) {
    addText(kgclNames.annotated(term), COMMENT, text, notes);
  }

  /** The comment with a text or, without one, a term's only comment. */
  List<Triple> comments(KgclWord name, @Nullable KgclWord text) {
    Node term = kgclNames.annotated(name);
    if (text != null) {
      return matching(term, Set.of(COMMENT), text, "comment");
    }
    List<Triple> all = all(term, COMMENT, "comment");
    if (all.size() > 1) {
      throw new KgclFault(kgclNames.name(term) + " has several comments; say which, by its text");
    }
    return all;
  }

  void addAnnotation(KgclWord term, KgclWord property, KgclWord value, List<KgclWord> notes) {
    Node subject = kgclNames.annotated(term);
    add(subject, kgclNames.annotationProperty(property), kgclNames.value(value), notes);
  }

  /** A term's annotations by a property: those with a value, or without one all of them. */
  List<Triple> annotations(KgclWord name, KgclWord property, @Nullable KgclWord value) {
    Node term = kgclNames.annotated(name);
    Node predicate = kgclNames.term(property);
    String what = kgclNames.name(predicate);
    if (value == null) {
      return all(term, predicate, what);
    }
    Triple exact = Triple.create(term, predicate, kgclNames.value(value));
    return value.quoted() && (value.datatype().isEmpty() || !workspace.has(exact))
        ? matching(term, Set.of(predicate), value, what)
        : List.of(existing(exact, "has no " + what));
  }

  private List<Triple> all(Node term, Node property, String what) {
    List<Triple> all = workspace.find(term, property, Node.ANY);
    if (all.isEmpty()) {
      throw new KgclFault(kgclNames.name(term) + " has no " + what);
    }
    return all;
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

  /** Gives annotations another value. Their own annotations stay, but for what the notes set. */
  void replace(List<Triple> triples, KgclWord next, List<KgclWord> notes) {
    for (Triple old : triples) {
      Node value = next.quoted() ? kgclNames.literal(next, old.getObject()) : kgclNames.value(next);
      Triple changed = Triple.create(old.getSubject(), old.getPredicate(), value);
      axioms.replace(old, changed);
      annotator.set(changed, notes);
    }
  }

  /** The values with a text. Without a language it means the untagged one, or the only language. */
  List<Triple> matching(Node term, Set<Node> properties, KgclWord text, String what) {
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

  List<Triple> values(Node term, Set<Node> properties) {
    return workspace.find(term, Node.ANY, Node.ANY).stream()
        .filter(
            triple -> properties.contains(triple.getPredicate()) && triple.getObject().isLiteral())
        .toList();
  }

  static List<Triple> inLanguage(List<Triple> triples, String language) {
    return triples.stream()
        .filter(triple -> triple.getObject().getLiteralLanguage().equalsIgnoreCase(language))
        .toList();
  }
}
