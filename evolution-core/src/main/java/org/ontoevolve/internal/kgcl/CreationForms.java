package org.ontoevolve.internal.kgcl;

import java.util.List;
import java.util.stream.Stream;

/** The spellings of {@code create}: with an identifier, a label, or both. */
record CreationForms(
    KgclWorkspace workspace, LifecycleStatements terms, TermHabits habits, TermOrigins origins) {

  List<StatementForm> forms() {
    return Stream.of(
            of("create class|node", "Class"),
            of("create relation", "ObjectProperty"),
            of("create instance", "NamedIndividual"),
            of("create annotation property", "AnnotationProperty"),
            List.of(labelled("create", "Class"), unlabelled("create", "Class")))
        .flatMap(List::stream)
        .toList();
  }

  private List<StatementForm> of(String start, String owlType) {
    return List.of(
        labelled(start, owlType),
        StatementForm.of(
            start + " TEXT", a -> create(owlType, origins.nameFor(a.get(0), workspace), a.get(0))),
        unlabelled(start, owlType));
  }

  private StatementForm labelled(String start, String owlType) {
    return StatementForm.of(start + " TERM TEXT", a -> create(owlType, a.get(0), a.get(1)));
  }

  private StatementForm unlabelled(String start, String owlType) {
    return StatementForm.of(start + " TERM", a -> terms.create(owlType, a.get(0), null));
  }

  private void create(String owlType, KgclWord name, KgclWord label) {
    terms.create(owlType, name, habits.styled(label, KgclVocabulary.LABEL));
  }
}
