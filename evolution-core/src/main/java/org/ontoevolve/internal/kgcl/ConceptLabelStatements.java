package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.axiom.SkosTerms.ALT_LABEL;
import static org.ontoevolve.internal.axiom.SkosTerms.HIDDEN_LABEL;
import static org.ontoevolve.internal.axiom.SkosTerms.PREF_LABEL;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.SkosTerms;

/** The statements on the labels and definitions of concepts, each in one language. */
record ConceptLabelStatements(AnnotationStatements texts, ThesaurusHabits habits) {
  /** Changes one preferred label: that with the old text, or that in the new one's language. */
  void rename(KgclWord name, @Nullable KgclWord old, KgclWord next) {
    Node concept = names().ownTerm(name);
    replaceLabel(old == null ? onlyLabel(concept, next) : label(concept, old, next), next);
  }

  /** Changes a preferred label, and its copies under other properties. */
  void replaceLabel(Triple label, KgclWord next) {
    texts.replace(List.of(label), next, List.of());
    for (Triple copy : texts.workspace().find(label.getSubject(), Node.ANY, label.getObject())) {
      Node property = copy.getPredicate();
      if (property.equals(KgclVocabulary.LABEL) || habits.copiesLabels(property)) {
        texts.replace(List.of(copy), next, List.of());
      }
    }
  }

  /** The new text's language also settles which of several equal labels is meant. */
  private Triple label(Node concept, KgclWord old, KgclWord next) {
    KgclWord tagged = new KgclWord(old.text(), true, next.language(), "");
    boolean settles =
        old.language().isEmpty()
            && labels(concept).stream().anyMatch(it -> tagged.spells(it.getObject()));
    return texts
        .matching(concept, Set.of(PREF_LABEL), settles ? tagged : old, "preferred label")
        .get(0);
  }

  private Triple onlyLabel(Node concept, KgclWord next) {
    List<Triple> all = labels(concept);
    List<Triple> meant =
        next.language().isEmpty() ? all : AnnotationStatements.inLanguage(all, next.language());
    if (meant.size() != 1) {
      throw new KgclFault(
          "say which preferred label of %s to change, with its language or with 'from'; it has %s"
              .formatted(
                  names().shown(concept),
                  all.isEmpty()
                      ? "none"
                      : names().list(all.stream().map(Triple::getObject).toList())));
    }
    return meant.get(0);
  }

  /** Gives a concept a preferred label, with the copies that the file keeps of those. */
  void addLabel(Node concept, Node label) {
    texts.workspace().add(concept, PREF_LABEL, label);
    habits.labelCopies().forEach(property -> texts.workspace().add(concept, property, label));
  }

  /** SKOS has no scopes, so every synonym is an alternative label unless it is hidden. */
  void addSynonym(KgclWord name, @Nullable KgclWord scope, KgclWord text, List<KgclWord> notes) {
    Node concept = names().ownTerm(name);
    Node label = unlessPreferred(concept, literal(concept, text));
    add(Triple.create(concept, property(scope), label), notes);
  }

  void changeSynonym(List<Triple> synonyms, KgclWord next, List<KgclWord> notes) {
    synonyms.forEach(it -> unlessPreferred(it.getSubject(), names().literal(next, it.getObject())));
    texts.replace(synonyms, next, notes);
  }

  void changeScope(KgclWord name, KgclWord text, KgclWord scope) {
    for (Triple old : synonyms(name, null, text)) {
      texts
          .axioms()
          .replace(old, Triple.create(old.getSubject(), property(scope), old.getObject()));
    }
  }

  List<Triple> synonyms(KgclWord name, @Nullable KgclWord scope, KgclWord text) {
    Set<Node> properties = new HashSet<>(AnnotationStatements.SYNONYMS);
    properties.addAll(scope == null ? Set.of(ALT_LABEL, HIDDEN_LABEL) : Set.of(property(scope)));
    return texts.matching(names().ownTerm(name), properties, text, "synonym");
  }

  void addDefinition(KgclWord name, KgclWord text, List<KgclWord> notes) {
    Node concept = names().ownTerm(name);
    Triple definition = Triple.create(concept, SkosTerms.DEFINITION, literal(concept, text));
    List<Triple> rivals =
        AnnotationStatements.inLanguage(
            texts.values(concept, AnnotationStatements.DEFINITIONS),
            definition.getObject().getLiteralLanguage());
    if (!rivals.isEmpty() && !rivals.contains(definition)) {
      throw new KgclFault(
          names().shown(concept) + " has a definition already; use 'change definition of'");
    }
    add(definition, notes);
  }

  /** A text without a tag is in the concept's only language, or else in the file's main one. */
  Node literal(Node concept, KgclWord text) {
    if (!text.language().isEmpty() || !text.datatype().isEmpty()) {
      return names().literal(text, null);
    }
    List<String> own =
        labels(concept).stream().map(it -> it.getObject().getLiteralLanguage()).distinct().toList();
    String language =
        (own.size() == 1 ? Optional.of(own.get(0)) : habits.mainLanguage())
            .orElseThrow(
                () ->
                    new KgclFault(
                        "the thesaurus has several languages; give %s a tag, as in %s@en"
                            .formatted(text, text)));
    return names().literal(new KgclWord(text.text(), true, language, ""), null);
  }

  List<Triple> labels(Node concept) {
    return texts.values(concept, Set.of(PREF_LABEL));
  }

  private void add(Triple triple, List<KgclWord> notes) {
    texts.workspace().add(triple, null);
    texts.annotator().add(triple, notes);
  }

  private Node unlessPreferred(Node concept, Node label) {
    if (texts.workspace().has(concept, PREF_LABEL, label)) {
      throw new KgclFault(
          "%s is the preferred label of %s; rename the concept first"
              .formatted(names().name(label), names().shown(concept)));
    }
    return label;
  }

  private static Node property(@Nullable KgclWord scope) {
    return scope != null && scope.is("hidden") ? HIDDEN_LABEL : ALT_LABEL;
  }

  private KgclNames names() {
    return texts.kgclNames();
  }
}
