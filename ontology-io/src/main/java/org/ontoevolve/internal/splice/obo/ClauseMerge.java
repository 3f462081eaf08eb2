package org.ontoevolve.internal.splice.obo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.obo.ClauseMeanings;
import org.ontoevolve.internal.obo.StanzaKind;
import org.ontoevolve.internal.obo.TripleForms;
import org.ontoevolve.internal.splice.Splice;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;

/**
 * Merges the touched terms, as written anew, into a file.
 *
 * <p>A line goes if it says something that is gone. What else it said is then owed, like all that
 * the change adds, unless a line that stays says it too. A written line comes if it says something
 * that is owed, and what no clause can say goes to {@code owl-axioms}. So no other line is touched,
 * however it is spelled.
 */
final class ClauseMerge {
  private record NewStanza(StanzaKind kind, String id, OboBlock predecessor, String text) {}

  private final OboOutline file;
  private final OboOutline written;
  private final TouchedTerms touched;
  private final ClauseOrder order;
  private final LabelComments comments;
  private final StanzaPlaces places;
  private final boolean rewrite;
  private final boolean sameMeanings;
  private final Set<String> owed = new LinkedHashSet<>();
  private final Set<String> kept = new HashSet<>();
  private final Map<OboBlock, BlockDraft> drafts = new LinkedHashMap<>();
  private final List<NewStanza> newStanzas = new ArrayList<>();
  private final List<TextEdit> edits = new ArrayList<>();
  private final List<TextSpan> excerpt = new ArrayList<>();

  /** With {@code rewrite}, no line of a touched stanza stays. */
  ClauseMerge(OboOutline file, TouchedTerms touched, boolean rewrite) {
    this.file = file;
    this.touched = touched;
    this.rewrite = rewrite;
    written = touched.written;
    order = new ClauseOrder(file);
    comments = new LabelComments(file, touched);
    places = new StanzaPlaces(file);
    sameMeanings =
        file.meanings.hasHeaderLike(written.meanings)
            && file.meanings.relationsUnlike(written.meanings).isEmpty();
  }

  Splice splice() {
    touched.newForms.keySet().stream()
        .filter(form -> !touched.oldForms.containsKey(form))
        .forEach(owed::add);
    BlockDraft header = new BlockDraft(file.header(), file.header().clauses(file.text));
    takeOut(List.of(header), file.meanings.ontology(), false);
    for (Node term : touched.terms) {
      for (StanzaKind kind : StanzaKind.values()) {
        takeOut(term, kind);
      }
    }
    owed.removeAll(kept);
    putIn(written.header(), List.of(header));
    mendOntology(header);
    written.stanzas().stream()
        .filter(stanza -> touched.terms.contains(written.subject(stanza)))
        .forEach(this::putIn);
    mendOwlAxioms(header);
    edits.addAll(header.edits());
    drafts.values().forEach(draft -> edits.addAll(draft.edits()));
    newStanzas.sort(Comparator.comparing(NewStanza::kind).thenComparing(NewStanza::id));
    for (NewStanza stanza : newStanzas) {
      edits.add(places.insertion(stanza.predecessor(), stanza.text()));
      excerpt.add(stanza.predecessor().span());
    }
    file.context().forEach(block -> excerpt.add(block.span()));
    return new Splice(edits, excerpt);
  }

  private void takeOut(Node term, StanzaKind kind) {
    List<BlockDraft> own =
        file.about(term, kind).stream()
            .map(stanza -> new BlockDraft(stanza, stanza.clauses(file.text)))
            .toList();
    if (own.isEmpty()) {
      return;
    }
    List<OboBlock> successors = written.about(term, kind);
    boolean goes =
        successors.isEmpty()
            && own.stream().anyMatch(draft -> !touched.after.about(term).contains(id(draft)));
    takeOut(own, term, goes || rewrite);
    if (own.stream().noneMatch(draft -> draft.has("namespace"))) {
      owed.addAll(TripleForms.directed(file.meanings.defaultNamespace(term)).keySet());
    }
    for (BlockDraft draft : own) {
      excerpt.add(places.extent(draft.block));
      if (goes) {
        edits.add(TextEdit.delete(places.extent(draft.block)));
        continue;
      }
      drafts.put(draft.block, draft);
      if (!successors.isEmpty() && !written.meanings.iri(file.id(draft.block)).equals(term)) {
        edits.add(new TextEdit(draft.block.idLine(), successors.get(0).idLine().in(written.text)));
      }
    }
  }

  private Triple id(BlockDraft draft) {
    return ClauseMeanings.idTriple(file.subject(draft.block), file.id(draft.block));
  }

  /** Stanzas with one id are one stanza, so an intersection may lie in several. */
  private void takeOut(List<BlockDraft> own, Node subject, boolean all) {
    StanzaKind kind = own.get(0).block.kind();
    Node successor = kind == null ? written.meanings.ontology() : subject;
    List<ClauseLine> lines = own.stream().flatMap(draft -> draft.lines.stream()).toList();
    for (List<ClauseLine> statement : BlockDraft.statements(kind, lines)) {
      Set<String> forms = forms(file, kind, subject, statement);
      boolean axioms = kind == null && statement.get(0).tag().equals(OwlAxiomsLine.TAG);
      boolean goes =
          all
              || forms.stream().anyMatch(touched::isGone)
              || (!sameMeanings && !forms.equals(forms(written, kind, successor, statement)));
      if (goes) {
        own.forEach(draft -> draft.leaving.addAll(statement));
      }
      forms.stream()
          .filter(form -> !touched.isGone(form))
          .forEach((goes && !axioms ? owed : kept)::add);
    }
  }

  private static Set<String> forms(
      OboOutline under, @Nullable StanzaKind kind, Node subject, List<ClauseLine> lines) {
    return TripleForms.directed(
            under.meanings.triples(kind, subject, lines.stream().map(ClauseLine::text).toList()))
        .keySet();
  }

  private void putIn(OboBlock stanza) {
    Node term = written.subject(stanza);
    StanzaKind kind = Objects.requireNonNull(stanza.kind());
    List<OboBlock> own = file.about(term, kind);
    if (!own.isEmpty()) {
      putIn(stanza, own.stream().map(drafts::get).toList());
      return;
    }
    if (owedLines(stanza).isEmpty() && !isDeclaredAnew(term)) {
      return;
    }
    String id = written.id(stanza);
    BlockDraft draft = new BlockDraft(places.predecessor(kind, id), List.of());
    for (List<ClauseLine> statement : owedLines(stanza)) {
      statement.forEach(
          line -> draft.add(comments.add(new ClauseLine(line.text(), null), draft.block), order));
    }
    String text =
        draft.lines.stream()
            .map(line -> line.text() + "\n")
            .collect(
                Collectors.joining("", kind.heading + "\n" + stanza.idLine().in(written.text), ""));
    newStanzas.add(new NewStanza(kind, id, draft.block, text));
  }

  /** A term that the change only refers to needs no stanza. */
  private boolean isDeclaredAnew(Node term) {
    List<Triple> old = touched.before.about(term);
    return touched.after.about(term).stream()
        .anyMatch(triple -> !old.contains(triple) && !touched.onlyDeclaresTarget(triple));
  }

  /** The statements of a written block that the file lacks. */
  private List<List<ClauseLine>> owedLines(OboBlock block) {
    return BlockDraft.statements(block.kind(), block.clauses(written.text)).stream()
        .filter(
            lines ->
                forms(written, block.kind(), written.subject(block), lines).stream()
                    .anyMatch(form -> owed.contains(form) || isRespelling(form, block)))
        .toList();
  }

  /** The writer says some statements in other words, such as an English label as a name. */
  private boolean isRespelling(String form, OboBlock block) {
    return block.kind() != null && !touched.oldForms.containsKey(form) && !kept.contains(form);
  }

  private void putIn(OboBlock block, List<BlockDraft> own) {
    for (List<ClauseLine> statement : owedLines(block)) {
      for (ClauseLine line : statement) {
        BlockDraft draft =
            own.stream().filter(one -> one.has(line.tag())).findFirst().orElse(own.get(0));
        if (!isSaidBy(line, block, own)) {
          draft.add(comments.add(new ClauseLine(line.text(), null), draft.block), order);
        }
      }
    }
  }

  /**
   * Spares a leaving line that says just what a new one does, as a member of a changed intersection
   * may. A line that lacks only the new one's annotations goes.
   */
  private boolean isSaidBy(ClauseLine clause, OboBlock block, List<BlockDraft> own) {
    Node subject = written.subject(block);
    Set<String> wanted = forms(written, block.kind(), subject, List.of(clause));
    for (BlockDraft draft : own) {
      for (ClauseLine line : draft.lines) {
        if (line.span() != null && line.tag().equals(clause.tag()) && !rewrite) {
          Set<String> forms = forms(written, block.kind(), subject, List.of(line));
          if (forms.equals(wanted) && draft.leaving.remove(line)) {
            return true;
          }
          if (wanted.containsAll(forms) && wanted.size() > forms.size()) {
            draft.leaving.add(line);
          }
        }
      }
    }
    return false;
  }

  /** The {@code ontology} tag stands for no triple of its own. */
  private void mendOntology(BlockDraft header) {
    if (!file.meanings.ontology().equals(written.meanings.ontology())) {
      header.lines.stream()
          .filter(line -> line.tag().equals("ontology"))
          .forEach(header.leaving::add);
      written.header().clauses(written.text).stream()
          .filter(line -> line.tag().equals("ontology"))
          .forEach(line -> header.add(new ClauseLine(line.text(), null), order));
    }
  }

  private void mendOwlAxioms(BlockDraft header) {
    List<Triple> unsaid =
        owed.stream()
            .flatMap(form -> Stream.ofNullable(touched.newForms.get(form)))
            .filter(root -> touched.unwritten.contains(root) && !touched.onlyDeclaresTarget(root))
            .toList();
    List<ClauseLine> old =
        header.lines.stream().filter(line -> line.tag().equals(OwlAxiomsLine.TAG)).toList();
    if (unsaid.isEmpty() && old.stream().noneMatch(header.leaving::contains)) {
      return;
    }
    header.leaving.addAll(old);
    Set<Triple> said =
        file.meanings.triples(
            null, file.meanings.ontology(), old.stream().map(ClauseLine::text).toList());
    OwlAxiomsLine.of(said, unsaid, touched, file)
        .ifPresent(line -> header.add(new ClauseLine(line, null), order));
  }
}
