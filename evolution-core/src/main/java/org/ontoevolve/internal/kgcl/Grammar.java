package org.ontoevolve.internal.kgcl;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ontoevolve.internal.kgcl.Edges.Direction;

/** The statements of KGCL in both spellings, each with what it does. The first that fits counts. */
final class Grammar {
  private final List<Form> forms = new ArrayList<>();

  Grammar(Workspace workspace, Glossary glossary) {
    AxiomEditor axioms = new AxiomEditor(workspace);
    Annotations annotations = new Annotations(workspace, axioms, glossary);
    Edges edges = new Edges(workspace, axioms, glossary);
    forms.addAll(onEdges(edges));
    forms.addAll(onSynonyms(annotations));
    forms.addAll(onOtherAnnotations(annotations));
    forms.addAll(onTerms(new Lifecycle(workspace, axioms, glossary, annotations, edges)));
  }

  private static List<Form> onEdges(Edges edges) {
    return List.of(
        Form.of("create edge TERM TERM TERM", a -> edges.create(a.get(0), a.get(1), a.get(2))),
        Form.of("delete edge TERM TERM TERM", a -> edges.delete(a.get(0), a.get(1), a.get(2))),
        Form.of(
            "move TERM from TERM to|as|-> TERM",
            a -> edges.move(a.get(0), null, a.get(1), a.get(2), Direction.ANYWHERE)),
        Form.of(
            "move TERM TERM TERM from TERM to|as|-> TERM",
            a -> edges.moveEdge(a.get(0), a.get(1), a.get(2), a.get(3), a.get(4))),
        Form.of(
            "deepen TERM from TERM to|-> TERM",
            a -> edges.move(a.get(0), null, a.get(1), a.get(2), Direction.DOWN)),
        Form.of(
            "shallow TERM from TERM to|-> TERM",
            a -> edges.move(a.get(0), null, a.get(1), a.get(2), Direction.UP)),
        Form.of(
            "change relationship between TERM and TERM from TERM to TERM",
            a -> edges.changePredicate(a.get(0), a.get(1), a.get(2), a.get(3))));
  }

  private static List<Form> onSynonyms(Annotations texts) {
    return List.of(
        Form.of("create synonym TEXT for TERM", a -> texts.addSynonym(a.get(1), null, a.get(0))),
        Form.of(
            "create SCOPE synonym TEXT for TERM",
            a -> texts.addSynonym(a.get(2), a.get(0), a.get(1))),
        Form.of("remove synonym TEXT for TERM", a -> texts.removeSynonym(a.get(1), null, a.get(0))),
        Form.of(
            "remove SCOPE synonym TEXT for TERM",
            a -> texts.removeSynonym(a.get(2), a.get(0), a.get(1))),
        Form.of(
            "change synonym from TEXT to TEXT for TERM",
            a -> texts.changeSynonym(a.get(2), null, a.get(0), a.get(1))),
        Form.of(
            "change synonym TEXT for TERM to|-> TEXT",
            a -> texts.changeSynonym(a.get(1), null, a.get(0), a.get(2))),
        Form.of(
            "change SCOPE synonym TEXT for TERM to|-> TEXT",
            a -> texts.changeSynonym(a.get(2), a.get(0), a.get(1), a.get(3))));
  }

  private static List<Form> onOtherAnnotations(Annotations texts) {
    return List.of(
        Form.of(
            "rename TERM from TEXT to|as|-> TEXT", a -> texts.rename(a.get(0), a.get(1), a.get(2))),
        Form.of("rename TEXT to|as|-> TEXT", a -> texts.rename(a.get(0), a.get(0), a.get(1))),
        Form.of("add definition TEXT to TERM", a -> texts.addDefinition(a.get(1), a.get(0))),
        Form.of("remove definition for TERM", a -> texts.removeDefinition(a.get(0))),
        Form.of(
            "change definition of TERM to TEXT", a -> texts.changeDefinition(a.get(0), a.get(1))),
        Form.of(
            "change definition of TERM from TEXT to TEXT",
            a -> texts.changeDefinition(a.get(0), a.get(1), a.get(2))),
        Form.of(
            "change annotation of TERM with TERM from TERM to TERM",
            a -> texts.change(a.get(0), a.get(1), a.get(2), a.get(3))),
        Form.of("add TERM to subset TERM", a -> texts.addToSubset(a.get(0), a.get(1))),
        Form.of("remove TERM from subset TERM", a -> texts.removeFromSubset(a.get(0), a.get(1))));
  }

  private static List<Form> onTerms(Lifecycle terms) {
    return List.of(
        Form.of("create class|node TERM TEXT", a -> terms.create("Class", a.get(0), a.get(1))),
        Form.of("create class|node TERM", a -> terms.create("Class", a.get(0), null)),
        Form.of(
            "create relation TERM TEXT", a -> terms.create("ObjectProperty", a.get(0), a.get(1))),
        Form.of(
            "create instance TERM TEXT", a -> terms.create("NamedIndividual", a.get(0), a.get(1))),
        Form.of(
            "create annotation property TERM TEXT",
            a -> terms.create("AnnotationProperty", a.get(0), a.get(1))),
        Form.of("create TERM", a -> terms.create("Class", a.get(0), null)),
        Form.of("delete TERM", a -> terms.delete(a.get(0))),
        Form.of("obsolete TERM", a -> terms.obsolete(a.get(0))),
        Form.of(
            "obsolete TERM with replacement TERM",
            a -> terms.obsoleteWithReplacement(a.get(0), a.get(1))),
        Form.of(
            "obsolete TERM with alternative TERMS",
            a -> terms.obsoleteWithAlternatives(a.get(0), a.subList(1, a.size()))),
        Form.of("unobsolete TERM", a -> terms.unobsolete(a.get(0))));
  }

  void apply(List<KgclWord> statement) {
    List<Form.Match> matches = forms.stream().map(form -> form.match(statement)).toList();
    for (Form.Match match : matches) {
      if (match.wanted().isEmpty()) {
        match.form().action().accept(match.arguments());
        return;
      }
    }
    int reached = matches.stream().mapToInt(Form.Match::reached).max().orElse(0);
    String wanted =
        matches.stream()
            .filter(match -> match.reached() == reached)
            .flatMap(match -> match.wanted().stream())
            .distinct()
            .collect(Collectors.joining(" or "));
    String found = reached < statement.size() ? "found " + statement.get(reached) : "the line ends";
    throw new Misfit("expected " + wanted + ", but " + found);
  }
}
