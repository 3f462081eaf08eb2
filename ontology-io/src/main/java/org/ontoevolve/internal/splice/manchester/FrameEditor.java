package org.ontoevolve.internal.splice.manchester;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.owlapi.AxiomTriples;
import org.ontoevolve.internal.owlapi.ManchesterEntries;
import org.ontoevolve.internal.owlapi.ManchesterEntries.FrameEntry;
import org.ontoevolve.internal.owlapi.ManchesterOutline;
import org.ontoevolve.internal.owlapi.ManchesterOutline.Frame;
import org.ontoevolve.internal.owlapi.ManchesterOutline.FrameSection;
import org.ontoevolve.internal.owlapi.ManchesterOutline.ListItem;
import org.ontoevolve.internal.owlapi.ManchesterOutline.Word;
import org.ontoevolve.internal.owlapi.ManchesterReader;
import org.ontoevolve.internal.owlapi.StatementAxioms;
import org.ontoevolve.internal.owlapi.VerbatimDataFactory;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.splice.CannotSplice;
import org.ontoevolve.internal.splice.FileChange;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;
import org.ontoevolve.internal.splice.manchester.FrameLayout.SpacedItem;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDeclarationAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLObject;

/** Works out one change to one text. It parses only the frames of the terms that it touches. */
final class FrameEditor {
  private static final OWLDataFactory OWL = VerbatimDataFactory.INSTANCE;
  private final String text;
  private final FileChange change;
  private final List<Frame> frames;
  private final ManchesterReader reader;
  private final ManchesterEntries entries;
  private final FrameLayout layout;
  private final Map<String, String> labels = new HashMap<>();
  private final Map<IRI, List<Frame>> byTerm = new HashMap<>();
  private final Set<OWLAxiom> gone = new HashSet<>();
  private final Set<Frame> touched = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Word, List<FrameEntry>> additions = new HashMap<>();
  private final Map<String, Map<OWLObject, List<FrameEntry>>> newFrames =
      new TreeMap<>(Comparator.comparing(ManchesterOutline.FRAMES::indexOf));
  private final List<TextEdit> edits = new ArrayList<>();

  FrameEditor(String text, FileChange change) {
    this.text = text;
    this.change = change;
    ManchesterOutline outline = new ManchesterOutline(text);
    frames = outline.frames();
    reader = new ManchesterReader(outline);
    layout = new FrameLayout(text, frames);
    Map<String, String> written = new HashMap<>();
    for (Word word : outline.words()) {
      Node node =
          word.text().startsWith("_:") ? change.before().blank(word.text().substring(2)) : null;
      if (node != null) {
        labels.put(word.text(), "_:" + node.getBlankNodeLabel());
        written.put("_:" + node.getBlankNodeLabel(), word.text());
      }
    }
    entries =
        new ManchesterEntries(outline.prefixes(), label -> written.getOrDefault(label, label));
    frames.forEach(
        frame ->
            term(frame)
                .ifPresent(
                    iri -> byTerm.computeIfAbsent(iri, unused -> new ArrayList<>()).add(frame)));
  }

  private Optional<IRI> term(Frame frame) {
    List<Word> words = frame.subject().words();
    return words.size() == 1 || (frame.is("Ontology:") && !words.isEmpty())
        ? reader.iri(words.get(0).text())
        : Optional.empty();
  }

  List<TextEdit> edits() {
    Set<OWLAxiom> old = axioms(change.oldStatements(), change.triplesBefore());
    Set<OWLAxiom> fresh = axioms(change.newStatements(), change.triplesAfter());
    Set<OWLAxiom> stated =
        fresh.stream()
            .map(axiom -> axiom.<OWLAxiom>getAxiomWithoutAnnotations())
            .collect(Collectors.toSet());
    for (OWLAxiom axiom : old) {
      gone.add(axiom);
      // One triple may be written both with and without annotations.
      OWLAxiom plain = axiom.getAxiomWithoutAnnotations();
      if (!stated.contains(plain) && AxiomTriples.of(plain).size() == 1) {
        gone.add(plain);
      }
      Stream.concat(
              axiom.signature().map(OWLEntity::getIRI),
              entries.of(axiom).stream()
                  .map(FrameEntry::subject)
                  .filter(IRI.class::isInstance)
                  .map(IRI.class::cast))
          .forEach(iri -> touched.addAll(byTerm.getOrDefault(iri, List.of())));
    }
    gone.removeAll(fresh);
    fresh.stream()
        .filter(axiom -> !old.contains(axiom))
        .sorted(
            Comparator.<OWLAxiom, Boolean>comparing(
                    axiom -> !(axiom instanceof OWLDeclarationAxiom))
                .thenComparing(Comparator.naturalOrder()))
        .forEach(this::place);
    frames.stream()
        .filter(frame -> !frame.is("Prefix:") && (touched.contains(frame) || term(frame).isEmpty()))
        .forEach(this::edit);
    newFrames.forEach(
        (keyword, all) -> all.forEach((subject, members) -> addFrame(keyword, subject, members)));
    return edits;
  }

  /** The header's triples come as annotations of the ontology. */
  private static Set<OWLAxiom> axioms(List<OwlStatement> statements, TripleLookup triples) {
    StatementAxioms translator = new StatementAxioms(triples);
    Set<OWLAxiom> axioms = new HashSet<>();
    for (OwlStatement statement : statements) {
      List<OWLAxiom> written = translator.writtenAxioms(statement);
      if (written.isEmpty()
          && !OwlTerms.builtInName(statement.main().getObject()).equals("swrl:Variable")) {
        throw new CannotSplice("no frame holds " + NTriples.line(statement.main()));
      }
      axioms.addAll(written);
    }
    return axioms;
  }

  private void place(OWLAxiom axiom) {
    List<FrameEntry> places = entries.of(axiom);
    List<FrameEntry> framed = places.stream().filter(entry -> frameFor(entry).isPresent()).toList();
    for (FrameEntry entry :
        framed.isEmpty()
            ? places.subList(0, 1)
            : layout.byProtege ? framed : framed.subList(0, 1)) {
      Optional<Frame> frame = frameFor(entry);
      if (frame.isPresent()) {
        touched.add(frame.get());
        additions.computeIfAbsent(frame.get().keyword(), unused -> new ArrayList<>()).add(entry);
      } else {
        OWLObject subject =
            entry.subject() instanceof IRI iri
                ? newTerm(iri)
                : Objects.requireNonNullElse(entry.subject(), axiom);
        newFrames
            .computeIfAbsent(
                entry.subject() == null ? entry.frame() : ManchesterEntries.frameOf(subject),
                unused -> new TreeMap<>())
            .computeIfAbsent(subject, unused -> new ArrayList<>())
            .add(entry);
      }
    }
  }

  private OWLObject newTerm(IRI iri) {
    return EntityType.values().stream()
        .<OWLObject>map(kind -> OWL.getOWLEntity(kind, iri))
        .filter(
            term ->
                newFrames.getOrDefault(ManchesterEntries.frameOf(term), Map.of()).containsKey(term))
        .findFirst()
        .orElseThrow(() -> new CannotSplice("<" + iri + "> has no frame for its annotations"));
  }

  private Optional<Frame> frameFor(FrameEntry entry) {
    OWLObject subject = entry.subject() instanceof OWLEntity term ? term.getIRI() : entry.subject();
    return subject instanceof IRI iri
        ? byTerm.getOrDefault(iri, List.of()).stream()
            .filter(frame -> entry.frame().isEmpty() || frame.is(entry.frame()))
            .findFirst()
        : Optional.empty();
  }

  private void edit(Frame frame) {
    List<FrameEntry> added = new ArrayList<>(additions.getOrDefault(frame.keyword(), List.of()));
    boolean header = frame.is("Ontology:");
    if (header && term(frame).isEmpty()) {
      return;
    }
    String head =
        header
            ? "AnnotationProperty: <" + term(frame).orElseThrow() + ">"
            : frame.keyword().text() + " " + source(frame.subject());
    List<OWLAxiom> own = header ? List.of() : reader.axioms(head);
    List<TextEdit> within = new ArrayList<>();
    if (header) {
      editHeader(frame, added, within);
    }
    int emptied = 0;
    for (FrameSection section : frame.sections()) {
      emptied +=
          section.keyword().text().equals("Import:") || edit(head, section, added, within) ? 1 : 0;
    }
    boolean unsaid =
        own.stream().anyMatch(gone::contains)
            || (term(frame).isEmpty() && !frame.sections().isEmpty());
    if (unsaid && emptied == frame.sections().size() && added.isEmpty()) {
      edits.add(layout.delete(frame));
      return;
    }
    Optional<FrameEntry> declaration =
        added.stream().filter(entry -> entry.section().isEmpty()).findFirst();
    if (declaration.isPresent() || own.stream().anyMatch(gone::contains)) {
      edits.add(
          new TextEdit(
              new TextSpan(frame.subject().start(), frame.subject().end()),
              declaration.map(FrameEntry::text).orElse(frame.subject().words().get(0).text())));
    }
    for (String keyword : ManchesterOutline.SECTIONS) {
      List<String> items =
          added.stream()
              .filter(entry -> entry.section().equals(keyword))
              .map(FrameEntry::text)
              .toList();
      if (!items.isEmpty()) {
        (ManchesterEntries.takesList(keyword) ? Stream.of(items) : items.stream().map(List::of))
            .forEach(list -> within.add(layout.newSection(frame, keyword, list)));
      }
    }
    edits.addAll(within);
  }

  private void editHeader(Frame frame, List<FrameEntry> added, List<TextEdit> within) {
    IRI ontology = term(frame).orElseThrow();
    BiFunction<String, Word, Boolean> goes =
        (property, word) ->
            reader
                .iri(word.text())
                .filter(
                    value ->
                        gone.contains(
                            OWL.getOWLAnnotationAssertionAxiom(
                                OWL.getOWLAnnotationProperty(OwlTerms.owl(property).getURI()),
                                ontology,
                                value)))
                .isPresent();
    List<Word> names = frame.subject().words();
    Optional<String> version = take(added, "versionIRI").stream().findFirst();
    if (version.isPresent() || (names.size() == 2 && goes.apply("versionIRI", names.get(1)))) {
      int from =
          version.isPresent() && names.size() == 2 ? names.get(1).start() : names.get(0).end();
      within.add(
          new TextEdit(
              new TextSpan(from, frame.subject().end()),
              version.map(iri -> names.size() == 2 ? iri : "\n" + iri).orElse("")));
    }
    frame.sections().stream()
        .filter(
            section ->
                section.keyword().text().equals("Import:")
                    && goes.apply("imports", section.items().get(0).words().get(0)))
        .forEach(section -> within.add(layout.delete(section)));
    take(added, "imports")
        .forEach(iri -> within.add(layout.newSection(frame, "Import:", List.of(iri))));
  }

  private List<String> take(List<FrameEntry> added, String property) {
    List<FrameEntry> found =
        added.stream()
            .filter(
                entry ->
                    entry.axiom() instanceof OWLAnnotationAssertionAxiom note
                        && OwlTerms.owl(property).hasURI(note.getProperty().toStringID()))
            .toList();
    added.removeAll(found);
    return found.stream()
        .map(entry -> entries.spell(((OWLAnnotationAssertionAxiom) entry.axiom()).getValue()))
        .toList();
  }

  /** Takes the entries that belong in a section, and tells whether the section goes. */
  private boolean edit(
      String head, FrameSection section, List<FrameEntry> added, List<TextEdit> within) {
    String keyword = section.keyword().text();
    Deque<FrameEntry> fresh =
        new ArrayDeque<>(
            added.stream()
                .filter(
                    entry ->
                        entry.section().equals(keyword) && ManchesterEntries.takesList(keyword))
                .toList());
    added.removeIf(new HashSet<>(fresh)::contains);
    List<SpacedItem> old = layout.items(section);
    List<SpacedItem> items = new ArrayList<>();
    List<OWLAxiom> order = new ArrayList<>();
    for (int at = 0; at < old.size(); at++) {
      OWLAxiom axiom =
          reader.axioms(head + " " + keyword + " " + source(section.items().get(at))).stream()
              .filter(each -> !(each instanceof OWLDeclarationAxiom))
              .findFirst()
              .orElseThrow(() -> new CannotSplice("a list has an item that is no axiom"));
      if (!gone.contains(axiom)) {
        items.add(old.get(at));
        order.add(axiom);
      } else if (!fresh.isEmpty()) {
        // A new item takes the place of one that goes, so that no comma moves.
        FrameEntry entry = fresh.remove();
        items.add(new SpacedItem(old.get(at).lead(), entry.text(), old.get(at).comment()));
        order.add(entry.axiom());
      }
    }
    for (FrameEntry entry : fresh) {
      int at = order.size();
      while (layout.byProtege
          && at > 0
          && plain(order.get(at - 1)).compareTo(plain(entry.axiom())) > 0) {
        at--;
      }
      items.add(at, new SpacedItem(layout.leadIn(section), entry.text(), ""));
      order.add(at, entry.axiom());
    }
    if (!items.equals(old)) {
      within.add(items.isEmpty() ? layout.delete(section) : layout.replace(section, items, old));
    }
    return items.isEmpty();
  }

  private static OWLAxiom plain(OWLAxiom axiom) {
    return axiom.getAxiomWithoutAnnotations();
  }

  /** An item's text, with anonymous individuals labelled as the change labels them. */
  private String source(ListItem item) {
    StringBuilder source = new StringBuilder(text.substring(item.start(), item.end()));
    for (int at = item.words().size() - 1; at >= 0; at--) {
      Word word = item.words().get(at);
      source.replace(
          word.start() - item.start(),
          word.end() - item.start(),
          labels.getOrDefault(word.text(), word.text()));
    }
    return source.toString();
  }

  /**
   * It follows the last frame that sorts before it, or the last of its kind if they have no order.
   */
  private void addFrame(String keyword, OWLObject subject, List<FrameEntry> members) {
    int rank = ManchesterOutline.FRAMES.indexOf(keyword);
    List<Frame> peers = frames.stream().filter(frame -> frame.is(keyword)).toList();
    List<String> names =
        peers.stream()
            .map(frame -> text.substring(frame.subject().start(), frame.subject().end()))
            .toList();
    long disorder =
        IntStream.range(1, names.size())
            .filter(at -> names.get(at - 1).compareTo(names.get(at)) > 0)
            .count();
    String head =
        members.stream()
            .filter(entry -> entry.section().isEmpty())
            .map(FrameEntry::text)
            .findFirst()
            .orElseGet(() -> entries.spell(subject));
    int at = peers.size();
    while (disorder * 10 <= peers.size() && at > 0 && names.get(at - 1).compareTo(head) > 0) {
      at--;
    }
    Frame previous =
        at > 0
            ? peers.get(at - 1)
            : !peers.isEmpty() && !peers.get(0).equals(frames.get(0))
                ? frames.get(frames.indexOf(peers.get(0)) - 1)
                : frames.stream()
                    .filter(
                        frame -> ManchesterOutline.FRAMES.indexOf(frame.keyword().text()) <= rank)
                    .reduce(frames.get(0), (first, second) -> second);
    edits.add(layout.newFrame(previous, keyword + " " + head, members));
  }
}
