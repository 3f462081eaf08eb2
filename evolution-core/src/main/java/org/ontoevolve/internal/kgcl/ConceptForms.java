package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.kgcl.StatementForm.notes;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.kgcl.EdgeStatements.Direction;

/** What statements mean for SKOS concepts. For any other term they keep their usual meaning. */
final class ConceptForms {
  private final KgclWorkspace workspace;
  private final KgclNames kgclNames;
  private final TermOrigins origins;
  private final AnnotationStatements texts;
  private final ConceptLinks links;
  private final ConceptEdgeStatements edges;
  private final ConceptLabelStatements labels;
  private final Set<Node> created = new LinkedHashSet<>();

  ConceptForms(AnnotationStatements texts, TermOrigins origins) {
    this.workspace = texts.workspace();
    this.kgclNames = texts.kgclNames();
    this.origins = origins;
    this.texts = texts;
    ThesaurusHabits habits = new ThesaurusHabits(workspace, origins);
    this.links = new ConceptLinks(workspace, texts.axioms(), habits);
    this.edges = new ConceptEdgeStatements(links, kgclNames);
    this.labels = new ConceptLabelStatements(texts, habits);
  }

  List<StatementForm> forms() {
    return Stream.of(onEdges(), onMoves(), onLabels(), onSynonyms(), onCreation(), onRetirement())
        .flatMap(List::stream)
        .toList();
  }

  private List<StatementForm> onEdges() {
    return List.of(
        StatementForm.of(
                "create edge TERM TERM TERM NOTES",
                a -> texts.annotator().add(edges.create(a.get(0), a.get(1), a.get(2)), notes(3, a)))
            .when(a -> isLink(a, 1)),
        StatementForm.of(
                "delete edge TERM TERM TERM", a -> edges.delete(a.get(0), a.get(1), a.get(2)))
            .when(a -> isLink(a, 1)),
        StatementForm.of(
                "move TERM TERM TERM from TERM to|as|-> TERM",
                a -> edges.moveEdge(a.get(0), a.get(1), a.get(2), a.get(3), a.get(4)))
            .when(a -> isLink(a, 1)),
        StatementForm.of(
                "change relationship between TERM and TERM from TERM to TERM",
                a -> edges.changePredicate(a.get(0), a.get(1), a.get(2), a.get(3)))
            .when(a -> isLink(a, 2) && isLink(a, 3)));
  }

  private List<StatementForm> onMoves() {
    return List.of(
        move("move TERM from TERM to|as|-> TERM", Direction.ANYWHERE),
        move("deepen TERM from TERM to|-> TERM", Direction.DOWN),
        move("shallow TERM from TERM to|-> TERM", Direction.UP),
        onConcept(
            "move TERM to|under|-> TERM",
            0,
            a -> edges.move(a.get(0), null, a.get(1), Direction.ANYWHERE)));
  }

  private StatementForm move(String spelling, Direction direction) {
    return onConcept(spelling, 0, a -> edges.move(a.get(0), a.get(1), a.get(2), direction));
  }

  private List<StatementForm> onLabels() {
    return List.of(
        StatementForm.of(
                "rename TERM from TEXT to|as|-> TEXT",
                a -> labels.rename(a.get(0), a.get(1), a.get(2)))
            .when(a -> isRenamedBySkos(a.get(0), a.get(1))),
        StatementForm.of(
                "rename TERM to|as|-> TEXT",
                a -> labels.rename(a.get(0), a.get(0).quoted() ? a.get(0) : null, a.get(1)))
            .when(a -> isRenamedBySkos(a.get(0), a.get(0))),
        onLabelled(
            "add definition TEXT to TERM NOTES",
            1,
            a -> labels.addDefinition(a.get(1), a.get(0), notes(2, a))));
  }

  private List<StatementForm> onSynonyms() {
    return List.of(
        onLabelled(
            "create|add synonym TEXT for|to TERM NOTES",
            1,
            a -> labels.addSynonym(a.get(1), null, a.get(0), notes(2, a))),
        onLabelled(
            "create|add KIND synonym TEXT for|to TERM NOTES",
            2,
            a -> labels.addSynonym(a.get(2), a.get(0), a.get(1), notes(3, a))),
        onLabelled(
            "remove synonym TEXT for TERM",
            1,
            a -> texts.remove(labels.synonyms(a.get(1), null, a.get(0)))),
        onLabelled(
            "remove KIND synonym TEXT for TERM",
            2,
            a -> texts.remove(labels.synonyms(a.get(2), a.get(0), a.get(1)))),
        onLabelled(
            "change synonym from TEXT to TEXT for TERM NOTES",
            2,
            a -> changeSynonym(labels.synonyms(a.get(2), null, a.get(0)), a, 1, 3)),
        onLabelled(
            "change synonym TEXT for TERM to|-> TEXT NOTES",
            1,
            a -> changeSynonym(labels.synonyms(a.get(1), null, a.get(0)), a, 2, 3)),
        onLabelled(
            "change KIND synonym TEXT for TERM to|-> TEXT NOTES",
            2,
            a -> changeSynonym(labels.synonyms(a.get(2), a.get(0), a.get(1)), a, 3, 4)),
        onLabelled(
            "change scope of synonym TEXT for TERM to KIND",
            1,
            a -> labels.changeScope(a.get(1), a.get(0), a.get(2))));
  }

  private void changeSynonym(List<Triple> synonyms, List<KgclWord> words, int text, int notes) {
    labels.changeSynonym(synonyms, words.get(text), notes(notes, words));
  }

  private List<StatementForm> onCreation() {
    List<StatementForm> forms = new ArrayList<>(creations("create concept"));
    creations("create class|node")
        .forEach(form -> forms.add(form.when(a -> links.habits().isThesaurus())));
    forms.add(
        StatementForm.of("create TERM TEXT", a -> create(a.get(0), a.get(1)))
            .when(a -> a.get(0).text().contains(":") && links.habits().isThesaurus()));
    return forms;
  }

  private List<StatementForm> creations(String start) {
    return List.of(
        StatementForm.of(start + " TERM TEXT", a -> create(a.get(0), a.get(1))),
        StatementForm.of(
            start + " TEXT", a -> create(origins.nameFor(a.get(0), workspace), a.get(0))),
        StatementForm.of(start + " TERM", a -> create(a.get(0), null)));
  }

  private List<StatementForm> onRetirement() {
    ConceptRetirement terms = new ConceptRetirement(links, labels);
    return List.of(
        onConcept("obsolete TERM", 0, a -> terms.obsolete(a.get(0), List.of())),
        onConcept(
            "obsolete TERM with alternative TERMS", 0, a -> terms.obsolete(a.get(0), notes(1, a))),
        onConcept(
            "obsolete TERM with replacement TERM",
            0,
            a -> terms.replace(a.get(0), a.get(1), false)),
        onConcept("merge TERM into TERM", 0, a -> terms.replace(a.get(0), a.get(1), true)),
        onConcept("unobsolete TERM", 0, a -> terms.revive(a.get(0))));
  }

  private void create(KgclWord name, @Nullable KgclWord label) {
    Node concept = kgclNames.newTerm(name);
    workspace.add(concept, BuiltInTerms.TYPE, SkosTerms.CONCEPT);
    if (label != null) {
      labels.addLabel(concept, labels.literal(concept, label));
    }
    created.add(concept);
  }

  void complete() {
    created.forEach(this::complete);
  }

  /** Once its place is known, a new concept joins the schemes above it, or heads the only one. */
  void complete(Node concept) {
    if (!created.contains(concept) || !links.isConcept(concept)) {
      return;
    }
    List<Node> above = links.schemes(concept);
    List<Node> all = links.habits().schemes();
    boolean top =
        links.values(concept, SkosTerms.BROADER).isEmpty() && links.habits().listsTopConcepts();
    for (Node scheme : above.isEmpty() && all.size() == 1 ? all : above) {
      if (top) {
        links.makeTop(concept, scheme);
      } else {
        links.enter(concept, scheme);
      }
    }
  }

  private StatementForm onConcept(String spelling, int term, Consumer<List<KgclWord>> action) {
    return StatementForm.of(spelling, action)
        .when(a -> links.isConcept(kgclNames.term(a.get(term))));
  }

  /** Some ontologies label their classes with SKOS alone. */
  private StatementForm onLabelled(String spelling, int term, Consumer<List<KgclWord>> action) {
    return StatementForm.of(spelling, action)
        .when(
            a -> {
              Node named = kgclNames.term(a.get(term));
              return links.isConcept(named)
                  || (!labels.labels(named).isEmpty()
                      && !workspace.has(named, KgclVocabulary.LABEL, Node.ANY));
            });
  }

  private boolean isRenamedBySkos(KgclWord name, KgclWord old) {
    Node term = kgclNames.term(name);
    return labels.labels(term).stream().anyMatch(it -> !old.quoted() || old.spells(it.getObject()))
        || (!labels.labels(term).isEmpty() && !workspace.has(term, KgclVocabulary.LABEL, Node.ANY));
  }

  private boolean isLink(List<KgclWord> words, int predicate) {
    Node subject = kgclNames.term(words.get(0));
    return (links.isConcept(subject) || !workspace.isClass(subject))
        && edges.relation(words.get(0), words.get(predicate)).isPresent();
  }
}
