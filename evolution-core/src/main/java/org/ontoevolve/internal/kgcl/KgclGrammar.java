package org.ontoevolve.internal.kgcl;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ontoevolve.internal.kgcl.EdgeStatements.Direction;

/** The statements of KGCL in both spellings, each with what it does. The first that fits counts. */
final class KgclGrammar {
  private final List<StatementForm> forms = new ArrayList<>();

  KgclGrammar(KgclWorkspace workspace, KgclNames kgclNames) {
    AxiomEditor axioms = new AxiomEditor(workspace);
    AnnotationStatements annotations = new AnnotationStatements(workspace, axioms, kgclNames);
    EdgeStatements edges = new EdgeStatements(workspace, axioms, kgclNames);
    forms.addAll(onEdges(edges));
    forms.addAll(onSynonyms(annotations));
    forms.addAll(onOtherAnnotations(annotations));
    forms.addAll(
        onTerms(new LifecycleStatements(workspace, axioms, kgclNames, annotations, edges)));
  }

  private static List<StatementForm> onEdges(EdgeStatements edges) {
    return List.of(
        StatementForm.of(
            "create edge TERM TERM TERM", a -> edges.create(a.get(0), a.get(1), a.get(2))),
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

  private static List<StatementForm> onSynonyms(AnnotationStatements texts) {
    return List.of(
        StatementForm.of(
            "create synonym TEXT for TERM", a -> texts.addSynonym(a.get(1), null, a.get(0))),
        StatementForm.of(
            "create SCOPE synonym TEXT for TERM",
            a -> texts.addSynonym(a.get(2), a.get(0), a.get(1))),
        StatementForm.of(
            "remove synonym TEXT for TERM", a -> texts.removeSynonym(a.get(1), null, a.get(0))),
        StatementForm.of(
            "remove SCOPE synonym TEXT for TERM",
            a -> texts.removeSynonym(a.get(2), a.get(0), a.get(1))),
        StatementForm.of(
            "change synonym from TEXT to TEXT for TERM",
            a -> texts.changeSynonym(a.get(2), null, a.get(0), a.get(1))),
        StatementForm.of(
            "change synonym TEXT for TERM to|-> TEXT",
            a -> texts.changeSynonym(a.get(1), null, a.get(0), a.get(2))),
        StatementForm.of(
            "change SCOPE synonym TEXT for TERM to|-> TEXT",
            a -> texts.changeSynonym(a.get(2), a.get(0), a.get(1), a.get(3))));
  }

  private static List<StatementForm> onOtherAnnotations(AnnotationStatements texts) {
    return List.of(
        StatementForm.of(
            "rename TERM from TEXT to|as|-> TEXT", a -> texts.rename(a.get(0), a.get(1), a.get(2))),
        StatementForm.of(
            "rename TEXT to|as|-> TEXT", a -> texts.rename(a.get(0), a.get(0), a.get(1))),
        StatementForm.of(
            "add definition TEXT to TERM", a -> texts.addDefinition(a.get(1), a.get(0))),
        StatementForm.of("remove definition for TERM", a -> texts.removeDefinition(a.get(0))),
        StatementForm.of(
            "change definition of TERM to TEXT", a -> texts.changeDefinition(a.get(0), a.get(1))),
        StatementForm.of(
            "change definition of TERM from TEXT to TEXT",
            a -> texts.changeDefinition(a.get(0), a.get(1), a.get(2))),
        StatementForm.of(
            "change annotation of TERM with TERM from TERM to TERM",
            a -> texts.change(a.get(0), a.get(1), a.get(2), a.get(3))),
        StatementForm.of("add TERM to subset TERM", a -> texts.addToSubset(a.get(0), a.get(1))),
        StatementForm.of(
            "remove TERM from subset TERM", a -> texts.removeFromSubset(a.get(0), a.get(1))));
  }

  private static List<StatementForm> onTerms(LifecycleStatements terms) {
    return List.of(
        StatementForm.of(
            "create class|node TERM TEXT", a -> terms.create("Class", a.get(0), a.get(1))),
        StatementForm.of("create class|node TERM", a -> terms.create("Class", a.get(0), null)),
        StatementForm.of(
            "create relation TERM TEXT", a -> terms.create("ObjectProperty", a.get(0), a.get(1))),
        StatementForm.of(
            "create instance TERM TEXT", a -> terms.create("NamedIndividual", a.get(0), a.get(1))),
        StatementForm.of(
            "create annotation property TERM TEXT",
            a -> terms.create("AnnotationProperty", a.get(0), a.get(1))),
        StatementForm.of("create TERM", a -> terms.create("Class", a.get(0), null)),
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

  void apply(List<KgclWord> statement) {
    List<StatementForm.Match> matches = forms.stream().map(form -> form.match(statement)).toList();
    for (StatementForm.Match match : matches) {
      if (match.wanted().isEmpty()) {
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
