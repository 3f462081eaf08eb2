package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.kgcl.StatementForm.notes;

import java.util.List;
import java.util.stream.Stream;

/** The spellings of the statements that annotate terms. */
record AnnotationForms(AnnotationStatements texts) {
  List<StatementForm> forms() {
    return Stream.of(
            onNames(), onSynonyms(), onDefinitions(), onXrefsAndComments(), onAnyProperty())
        .flatMap(List::stream)
        .toList();
  }

  private List<StatementForm> onNames() {
    return List.of(
        StatementForm.of(
            "rename TERM from TEXT to|as|-> TEXT", a -> texts.rename(a.get(0), a.get(1), a.get(2))),
        StatementForm.of(
            "rename TEXT to|as|-> TEXT", a -> texts.rename(a.get(0), a.get(0), a.get(1))),
        StatementForm.of("add TERM to subset TERM", a -> texts.addToSubset(a.get(0), a.get(1))),
        StatementForm.of(
            "remove TERM from subset TERM", a -> texts.removeFromSubset(a.get(0), a.get(1))));
  }

  private List<StatementForm> onSynonyms() {
    return List.of(
        StatementForm.of(
            "create|add synonym TEXT for|to TERM NOTES",
            a -> texts.addSynonym(a.get(1), null, a.get(0), notes(2, a))),
        StatementForm.of(
            "create|add SCOPE synonym TEXT for|to TERM NOTES",
            a -> texts.addSynonym(a.get(2), a.get(0), a.get(1), notes(3, a))),
        StatementForm.of(
            "remove synonym TEXT for TERM",
            a -> texts.remove(texts.synonyms(a.get(1), null, a.get(0)))),
        StatementForm.of(
            "remove SCOPE synonym TEXT for TERM",
            a -> texts.remove(texts.synonyms(a.get(2), a.get(0), a.get(1)))),
        StatementForm.of(
            "change synonym from TEXT to TEXT for TERM NOTES",
            a -> texts.replace(texts.synonyms(a.get(2), null, a.get(0)), a.get(1), notes(3, a))),
        StatementForm.of(
            "change synonym TEXT for TERM to|-> TEXT NOTES",
            a -> texts.replace(texts.synonyms(a.get(1), null, a.get(0)), a.get(2), notes(3, a))),
        StatementForm.of(
            "change SCOPE synonym TEXT for TERM to|-> TEXT NOTES",
            a ->
                texts.replace(texts.synonyms(a.get(2), a.get(0), a.get(1)), a.get(3), notes(4, a))),
        StatementForm.of(
            "change scope of synonym TEXT for TERM to SCOPE",
            a -> texts.changeScope(a.get(1), a.get(0), a.get(2))));
  }

  private List<StatementForm> onDefinitions() {
    return List.of(
        StatementForm.of(
            "add definition TEXT to TERM NOTES",
            a -> texts.addDefinition(a.get(1), a.get(0), notes(2, a))),
        StatementForm.of("remove definition for TERM", a -> texts.removeDefinition(a.get(0))),
        StatementForm.of(
            "change definition of TERM to TEXT NOTES",
            a ->
                texts.replace(
                    texts.onlyDefinition(a.get(0), a.get(1).language()), a.get(1), notes(2, a))),
        StatementForm.of(
            "change definition of TERM from TEXT to TEXT NOTES",
            a -> texts.replace(texts.definitions(a.get(0), a.get(1)), a.get(2), notes(3, a))));
  }

  private List<StatementForm> onXrefsAndComments() {
    return List.of(
        StatementForm.of(
            "add xref VALUE to TERM NOTES", a -> texts.addXref(a.get(1), a.get(0), notes(2, a))),
        StatementForm.of(
            "remove xref VALUE from|for TERM", a -> texts.remove(texts.xrefs(a.get(1), a.get(0)))),
        StatementForm.of(
            "change xref from VALUE to VALUE for TERM",
            a -> texts.changeXref(a.get(2), a.get(0), a.get(1))),
        StatementForm.of(
            "add comment TEXT to TERM NOTES",
            a -> texts.addComment(a.get(1), a.get(0), notes(2, a))),
        StatementForm.of(
            "remove comment from|for TERM", a -> texts.remove(texts.comments(a.get(0), null))),
        StatementForm.of(
            "remove comment TEXT from|for TERM",
            a -> texts.remove(texts.comments(a.get(1), a.get(0)))),
        StatementForm.of(
            "change comment of TERM to TEXT NOTES",
            a -> texts.replace(texts.comments(a.get(0), null), a.get(1), notes(2, a))),
        StatementForm.of(
            "change comment of TERM from TEXT to TEXT NOTES",
            a -> texts.replace(texts.comments(a.get(0), a.get(1)), a.get(2), notes(3, a))));
  }

  private List<StatementForm> onAnyProperty() {
    return List.of(
        StatementForm.of(
            "add annotation TERM VALUE to TERM NOTES",
            a -> texts.addAnnotation(a.get(2), a.get(0), a.get(1), notes(3, a))),
        StatementForm.of(
            "remove annotation TERM from|for TERM",
            a -> texts.remove(texts.annotations(a.get(1), a.get(0), null))),
        StatementForm.of(
            "remove annotation TERM VALUE from|for TERM",
            a -> texts.remove(texts.annotations(a.get(2), a.get(0), a.get(1)))),
        StatementForm.of(
            "change annotation of TERM with TERM from VALUE to VALUE NOTES",
            a ->
                texts.replace(
                    texts.annotations(a.get(0), a.get(1), a.get(2)), a.get(3), notes(4, a))));
  }
}
