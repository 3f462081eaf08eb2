package org.ontoevolve.internal.kgcl;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.kgcl.AxiomAnnotator.AxiomNote;

/** The statements that annotate something written already: a definition, a synonym, an edge. */
record AxiomNoteStatements(
    KgclNames kgclNames,
    AxiomAnnotator annotator,
    AnnotationStatements annotations,
    EdgeStatements edges,
    AxiomStatements logical) {

  List<StatementForm> forms() {
    return List.of(
        StatementForm.of("add source|sources REST", a -> sources(new WordCursor(a), true)),
        StatementForm.of("remove source|sources REST", a -> sources(new WordCursor(a), false)),
        StatementForm.of(
            "add type TERM to REST",
            a -> target(a, 1).forEach(main -> annotator.add(main, annotator.type(main, a.get(0))))),
        StatementForm.of(
            "remove type TERM from REST",
            a ->
                remove(
                    target(a, 1),
                    Set.of(AxiomAnnotator.SYNONYM_TYPE),
                    kgclNames.synonymType(a.get(0)))),
        StatementForm.of(
            "add annotation TERM VALUE to REST",
            a -> target(a, 2).forEach(main -> annotator.add(main, note(a.get(0), a.get(1))))),
        StatementForm.of(
            "remove annotation TERM VALUE from REST",
            a -> remove(target(a, 2), Set.of(kgclNames.term(a.get(0))), kgclNames.value(a.get(1)))),
        StatementForm.of("change annotation of REST", a -> change(new WordCursor(a))));
  }

  private AxiomNote note(KgclWord property, KgclWord value) {
    return new AxiomNote(kgclNames.annotationProperty(property), kgclNames.value(value));
  }

  private void sources(WordCursor words, boolean adding) {
    List<KgclWord> sources = new ArrayList<>();
    do {
      sources.add(words.take("a source"));
    } while (words.skip(","));
    words.expect(adding ? "to" : "from");
    List<Triple> mains = target(words.rest(), 0);
    for (KgclWord source : sources) {
      if (adding) {
        mains.forEach(main -> annotator.add(main, annotator.source(main, source)));
      } else {
        remove(mains, Set.of(AxiomAnnotator.XREF, AxiomAnnotator.SOURCE), kgclNames.xref(source));
      }
    }
  }

  private void change(WordCursor words) {
    List<Triple> mains = target(words);
    words.expect("with");
    Node property = kgclNames.term(words.take("a property"));
    words.expect("from");
    List<Triple> old = notes(mains, Set.of(property), kgclNames.value(words.take("a value")));
    words.expect("to");
    KgclWord next = words.take("a value");
    words.expectEnd();
    annotations.replace(old, next, List.of());
  }

  private void remove(List<Triple> mains, Set<Node> properties, Node value) {
    notes(mains, properties, value).forEach(annotator::remove);
  }

  /** The annotations with a value. A plain text also finds one with a language or datatype. */
  private List<Triple> notes(List<Triple> mains, Set<Node> properties, Node value) {
    List<Triple> all =
        mains.stream()
            .flatMap(main -> annotator.notes(main).stream())
            .filter(note -> properties.contains(note.getPredicate()))
            .toList();
    List<Triple> found = all.stream().filter(note -> note.getObject().equals(value)).toList();
    if (found.isEmpty() && value.isLiteral()) {
      KgclWord text =
          new KgclWord(value.getLiteralLexicalForm(), true, value.getLiteralLanguage(), "");
      found = all.stream().filter(note -> text.spells(note.getObject())).toList();
    }
    if (found.isEmpty()) {
      String others = kgclNames.list(all.stream().map(Triple::getObject).toList());
      throw new KgclFault(
          "it is not annotated with "
              + kgclNames.name(value)
              + (all.isEmpty() ? "" : "; it has " + others));
    }
    return found;
  }

  private List<Triple> target(List<KgclWord> arguments, int start) {
    WordCursor words = new WordCursor(arguments.subList(start, arguments.size()));
    List<Triple> mains = target(words);
    words.expectEnd();
    return mains;
  }

  /** The main triples of what the next words point out. */
  private List<Triple> target(WordCursor words) {
    if (words.skip("axiom")) {
      return logical.existing(words);
    }
    if (words.skip("edge")) {
      return edges.triples(words.take("a term"), words.take("a relation"), words.take("a term"));
    }
    if (words.skip("logical")) {
      words.expect("definition");
      return logical.definitions(owner(words));
    }
    if (words.skip("definition")) {
      return words.sees(0, "of", "for")
          ? annotations.onlyDefinition(owner(words), "")
          : valueOf(words, AnnotationStatements.DEFINITIONS, "definition");
    }
    if (words.sees(0, "synonym") || words.sees(1, "synonym")) {
      KgclWord scope = words.sees(0, "synonym") ? null : words.take("a scope");
      words.expect("synonym");
      KgclWord text = words.take("a quoted text");
      return annotations.synonyms(owner(words), scope, text);
    }
    if (words.skip("xref")) {
      KgclWord xref = words.take("an xref");
      return annotations.xrefs(owner(words), xref);
    }
    if (words.skip("comment")) {
      return valueOf(words, Set.of(AnnotationStatements.COMMENT), "comment");
    }
    if (words.skip("annotation")) {
      KgclWord property = words.take("a property");
      KgclWord value = words.take("a value");
      return annotations.annotations(owner(words), property, value);
    }
    throw words.unexpected(
        "'definition', 'synonym', 'xref', 'comment', 'annotation', 'edge' or 'axiom'");
  }

  private List<Triple> valueOf(WordCursor words, Set<Node> properties, String what) {
    KgclWord text = words.take("a quoted text");
    return annotations.matching(kgclNames.ownTerm(owner(words)), properties, text, what);
  }

  private static KgclWord owner(WordCursor words) {
    if (!words.skip("for")) {
      words.expect("of");
    }
    return words.take("a term");
  }
}
