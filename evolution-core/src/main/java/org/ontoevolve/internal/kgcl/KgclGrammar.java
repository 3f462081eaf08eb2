package org.ontoevolve.internal.kgcl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.kgcl.EdgeStatements.Direction;

/** The statements of KGCL in both spellings, each with what it does. The first that fits counts. */
final class KgclGrammar {
  private final List<StatementForm> forms = new ArrayList<>();
  private final Optional<ConceptForms> concepts;

  KgclGrammar(
      KgclWorkspace workspace, KgclNames kgclNames, TermHabits habits, TermOrigins origins) {
    AxiomEditor axioms = new AxiomEditor(workspace);
    AxiomAnnotator annotator = new AxiomAnnotator(workspace, axioms, kgclNames);
    AnnotationStatements annotations =
        new AnnotationStatements(workspace, axioms, kgclNames, annotator, habits);
    EdgeStatements edges = new EdgeStatements(workspace, axioms, kgclNames);
    AxiomStatements logical = new AxiomStatements(workspace, axioms, kgclNames, annotator);
    LifecycleStatements terms =
        new LifecycleStatements(workspace, axioms, kgclNames, annotations, edges);
    concepts =
        workspace.knowsConcepts()
            ? Optional.of(new ConceptForms(annotations, origins))
            : Optional.empty();
    concepts.ifPresent(it -> forms.addAll(it.forms()));
    forms.addAll(onEdges(edges, annotator));
    forms.addAll(new AnnotationForms(annotations).forms());
    forms.addAll(logical.forms());
    forms.addAll(
        new AxiomNoteStatements(kgclNames, annotator, annotations, edges, logical).forms());
    forms.addAll(new CreationForms(workspace, terms, habits, origins).forms());
    forms.addAll(new DeclarationForms(workspace, kgclNames).forms());
    forms.addAll(onTerms(terms));
    forms.addAll(terms.identityForms());
  }

  private static List<StatementForm> onEdges(EdgeStatements edges, AxiomAnnotator annotator) {
    return List.of(
        StatementForm.of(
            "create edge TERM TERM TERM NOTES",
            a ->
                annotator.add(
                    edges.create(a.get(0), a.get(1), a.get(2)), StatementForm.notes(3, a))),
        StatementForm.of(
            "delete edge TERM TERM TERM", a -> edges.delete(a.get(0), a.get(1), a.get(2))),
        StatementForm.of(
            "move TERM from TERM to|as|-> TERM",
            a -> edges.move(a.get(0), null, a.get(1), a.get(2), Direction.ANYWHERE)),
        StatementForm.of(
            "move TERM TERM TERM from TERM to|as|-> TERM",
            a -> edges.moveEdge(a.get(0), a.get(1), a.get(2), a.get(3), a.get(4))),
        StatementForm.of(
            "deepen TERM from TERM to|-> TERM",
            a -> edges.move(a.get(0), null, a.get(1), a.get(2), Direction.DOWN)),
        StatementForm.of(
            "shallow TERM from TERM to|-> TERM",
            a -> edges.move(a.get(0), null, a.get(1), a.get(2), Direction.UP)),
        StatementForm.of(
            "change relationship between TERM and TERM from TERM to TERM",
            a -> edges.changePredicate(a.get(0), a.get(1), a.get(2), a.get(3))));
  }

  private static List<StatementForm> onTerms(LifecycleStatements terms) {
    return List.of(
        StatementForm.of("delete TERM", a -> terms.delete(a.get(0))),
        StatementForm.of("obsolete TERM", a -> terms.obsolete(a.get(0))),
        StatementForm.of(
            "obsolete TERM with replacement TERM",
            a -> terms.obsoleteWithReplacement(a.get(0), a.get(1))),
        StatementForm.of(
            "obsolete TERM with alternative TERMS",
            a -> terms.obsoleteWithAlternatives(a.get(0), a.subList(1, a.size()))),
        StatementForm.of("unobsolete TERM", a -> terms.unobsolete(a.get(0))));
  }

  /** Does what has to wait until all statements are read. */
  void complete() {
    concepts.ifPresent(ConceptForms::complete);
  }

  /** Does that for one new term. */
  void complete(Node term) {
    concepts.ifPresent(it -> it.complete(term));
  }

  void apply(List<KgclWord> statement) {
    List<StatementForm.Match> matches = new ArrayList<>();
    for (StatementForm form : forms) {
      StatementForm.Match match = form.match(statement);
      if (!match.wanted().isEmpty()) {
        matches.add(match);
      } else if (form.applies().test(match.arguments())) {
        match.form().action().accept(match.arguments());
        return;
      }
    }
    int reached = matches.stream().mapToInt(StatementForm.Match::reached).max().orElse(0);
    String wanted =
        matches.stream()
            .filter(match -> match.reached() == reached)
            .flatMap(match -> match.wanted().stream())
            .distinct()
            .collect(Collectors.joining(" or "));
    String found = reached < statement.size() ? "found " + statement.get(reached) : "the line ends";
    throw new KgclFault("expected " + wanted + ", but " + found);
  }
}
