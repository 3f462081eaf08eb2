package org.ontoevolve.internal.kgcldiff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.kgcldiff.KgclPhrases.StatementRole;
import org.ontoevolve.internal.kgcldiff.OpenDifferences.OpenEdit;

/** Writes the statements that edit one term, each of which does nothing but what is wanted. */
record TermEditWriter(KgclScript script, OpenDifferences open, List<KgclSpelling> spellings) {
  private static final Comparator<OpenEdit> EDITORS_ORDER =
      Comparator.comparing((OpenEdit edit) -> KgclPhrases.role(edit.statement()))
          // A link is written from its own term, and brings its inverse.
          .thenComparing(edit -> !edit.main().getSubject().equals(edit.term()))
          .thenComparing(edit -> !edit.main().getPredicate().equals(SkosTerms.PREF_LABEL))
          .thenComparing(edit -> edit.main().getObject().isBlank());

  /** Makes those open edits of a term that pass a test, as far as KGCL can. */
  void write(Node term, Predicate<OpenEdit> isDue) {
    List<OpenEdit> whole =
        open.of(term).stream()
            .filter(edit -> edit.note() == null && isDue.test(edit))
            .sorted(EDITORS_ORDER)
            .toList();
    Map<StatementRole, List<OpenEdit>> byRole =
        whole.stream()
            .collect(
                Collectors.groupingBy(
                    edit -> KgclPhrases.role(edit.statement()), TreeMap::new, Collectors.toList()));
    byRole.forEach(
        (role, edits) -> {
          if (term.isURI()) {
            replace(role, edits);
          }
          // A term keeps a declaration throughout, but a definition has to make room.
          boolean addsFirst = role == StatementRole.DECLARATION;
          edits.stream().filter(edit -> edit.adds() == addsFirst).forEach(this::make);
          edits.stream().filter(edit -> edit.adds() != addsFirst).forEach(this::make);
        });
    open.of(term).stream()
        .filter(edit -> edit.note() != null && isDue.test(edit))
        .forEach(this::make);
  }

  /** Pairs what goes with what comes: first by the same value, then by the same property. */
  private void replace(StatementRole role, List<OpenEdit> edits) {
    if (role == StatementRole.SYNONYM || role == StatementRole.EDGE) {
      pair(edits, link -> List.of(link.getSubject(), link.getObject()), false);
    }
    pair(
        edits,
        link ->
            List.of(
                link.getSubject(),
                link.getPredicate(),
                link.getObject().isLiteral() ? link.getObject().getLiteralLanguage() : ""),
        role == StatementRole.EDGE);
    if (role == StatementRole.LABEL || role == StatementRole.DEFINITION) {
      pair(edits, link -> List.of(link.getPredicate()), false);
    }
  }

  private void pair(List<OpenEdit> edits, Function<Triple, List<Object>> kind, boolean several) {
    Map<List<Object>, List<OpenEdit>> kinds = new LinkedHashMap<>();
    for (OpenEdit edit : edits.stream().filter(open::wants).toList()) {
      kinds
          .computeIfAbsent(kind.apply(KgclPhrases.link(edit.statement())), any -> new ArrayList<>())
          .add(edit);
    }
    for (List<OpenEdit> alike : kinds.values()) {
      List<OpenEdit> going = alike.stream().filter(edit -> !edit.adds()).toList();
      List<OpenEdit> coming = alike.stream().filter(OpenEdit::adds).toList();
      int pairs = several || alike.size() == 2 ? Math.min(going.size(), coming.size()) : 0;
      for (int at = 0; at < pairs; at++) {
        replace(going.get(at), coming.get(at));
      }
    }
  }

  private void replace(OpenEdit old, OpenEdit next) {
    if (!open.wants(old) || !open.wants(next)) {
      return;
    }
    List<List<String>> phrases = new ArrayList<>();
    for (KgclSpelling spelling : spellings) {
      KgclPhrases later = new KgclPhrases(spelling, next.statement());
      List<String> bare = new KgclPhrases(spelling, old.statement()).replacements(later);
      boolean same = old.annotations().equals(next.annotations());
      phrases.add(same ? bare : later.annotated(bare, next.annotations()));
      phrases.add(bare);
    }
    Set<Node> named = named(old);
    named.addAll(named(next));
    script.writeFirst(next, interleaved(phrases), named);
  }

  private void make(OpenEdit edit) {
    if (!open.wants(edit)) {
      return;
    }
    List<List<String>> phrases = new ArrayList<>();
    List<List<String>> unannotated = new ArrayList<>();
    OwlStatement.AxiomAnnotation note = edit.note();
    for (KgclSpelling spelling : spellings) {
      KgclPhrases ways = new KgclPhrases(spelling, edit.statement());
      if (note != null) {
        phrases.add(ways.noteEdits(note, edit.adds()));
      } else if (edit.adds()) {
        phrases.add(ways.annotated(ways.additions(), edit.annotations()));
        unannotated.add(ways.additions());
      } else {
        phrases.add(ways.deletions());
      }
    }
    script.writeFirst(
        edit,
        Stream.concat(interleaved(phrases).stream(), interleaved(unannotated).stream()).toList(),
        named(edit));
  }

  /** The first phrase in each spelling, then the second, and so on. */
  private static List<String> interleaved(List<List<String>> spelled) {
    return IntStream.range(0, spelled.isEmpty() ? 0 : spelled.get(0).size())
        .boxed()
        .flatMap(at -> spelled.stream().map(phrases -> phrases.get(at)))
        .toList();
  }

  /** The terms that a statement and its annotations name, without those that are built in. */
  static Set<Node> named(OpenEdit edit) {
    Triple link = KgclPhrases.link(edit.statement());
    Stream<Triple> notes =
        edit.annotations().stream()
            .flatMap(List::stream)
            .map(note -> Triple.create(link.getSubject(), note.property(), note.value()));
    return Stream.of(Stream.of(link), edit.statement().triples().stream(), notes)
        .flatMap(triples -> triples)
        .flatMap(
            triple -> Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject()))
        .filter(node -> node.isURI() && !BuiltInTerms.isBuiltIn(node))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
