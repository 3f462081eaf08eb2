package org.ontoevolve.internal.kgcl;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.DCTerms;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.fact.BuiltInTerms;

/** Marks a concept as deprecated in the way of those that its file has, and undoes that. */
final class ConceptDeprecation {
  private static final Node REPLACES = DCTerms.replaces.asNode();

  private final KgclWorkspace workspace;
  private final ConceptLabelStatements labels;
  private final ThesaurusHabits habits;
  private final List<Triple> marks;
  private final List<Node> examples;
  private final UnaryOperator<String> labelMarking;

  ConceptDeprecation(KgclWorkspace workspace, ConceptLabelStatements labels) {
    this.workspace = workspace;
    this.labels = labels;
    this.habits = labels.habits();
    this.marks = habits.deprecations();
    this.examples = marks.stream().map(Triple::getSubject).distinct().toList();
    this.labelMarking =
        ObsoletionHabits.labelMarking(
            examples.stream().flatMap(it -> labels.labels(it).stream()).map(Triple::getObject));
  }

  /** Whether most deprecated concepts still stand in the hierarchy. */
  boolean keepsPlace() {
    Set<Node> placed = new HashSet<>(habits.lowerEnds(SkosTerms.BROADER));
    placed.addAll(habits.lowerEnds(SkosTerms.TOP_CONCEPT_OF));
    return TermHabits.isMostly(examples, placed::contains);
  }

  void mark(Node concept) {
    Node property = commonest(marks).orElse(KgclVocabulary.DEPRECATED);
    workspace.find(concept, property, Node.ANY).forEach(labels.texts().axioms()::delete);
    workspace.add(concept, property, ObsoletionMarker.TRUE);
    reword(concept, labelMarking);
    workspace.preferDrop();
    workspace.retirements().retired(concept);
  }

  void pointToReplacement(Node concept, Node next) {
    List<Triple> pointers =
        examples.stream()
            .flatMap(it -> workspace.find(it, Node.ANY, Node.ANY).stream())
            .filter(it -> SkosTerms.namesReplacement(it.getPredicate()))
            .toList();
    workspace.add(concept, commonest(pointers).orElse(DCTerms.isReplacedBy.asNode()), next);
    if (examples.stream().anyMatch(it -> workspace.has(Node.ANY, REPLACES, it))) {
      workspace.add(next, REPLACES, concept);
    }
  }

  void pointToAlternative(Node concept, Node other) {
    boolean considers = workspace.mentions(KgclVocabulary.CONSIDER);
    workspace.add(
        concept, considers ? KgclVocabulary.CONSIDER : BuiltInTerms.rdfs("seeAlso"), other);
  }

  void revive(Node concept) {
    workspace.find(concept, Node.ANY, Node.ANY).stream()
        .filter(
            it ->
                SkosTerms.marksDeprecated(it)
                    || SkosTerms.namesReplacement(it.getPredicate())
                    || it.getPredicate().equals(KgclVocabulary.CONSIDER))
        .forEach(labels.texts().axioms()::delete);
    workspace.find(Node.ANY, REPLACES, concept).forEach(labels.texts().axioms()::delete);
    reword(concept, ObsoletionHabits::unmarkedLabel);
    workspace.retirements().revived(concept);
  }

  private void reword(Node concept, UnaryOperator<String> wording) {
    for (Triple label : labels.labels(concept)) {
      if (ObsoletionHabits.isEnglish(label.getObject())) {
        String text = wording.apply(label.getObject().getLiteralLexicalForm());
        labels.replaceLabel(label, new KgclWord(text, true, "", ""));
      }
    }
  }

  private static Optional<Node> commonest(List<Triple> triples) {
    return TermHabits.commonest(triples.stream().map(it -> it.getPredicate().getURI()).toList())
        .map(NodeFactory::createURI);
  }
}
