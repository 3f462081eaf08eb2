package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.AnnotationFinder;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.fact.BuiltInTerms;

/** Edits what is said about an axiom: its sources, a synonym's type, or any other annotation. */
record AxiomAnnotator(KgclWorkspace workspace, AxiomEditor axioms, KgclNames kgclNames) {
  static final Node XREF = KgclVocabulary.inOwl("hasDbXref");
  static final Node SOURCE = KgclVocabulary.inOwl("source");
  static final Node SYNONYM_TYPE = KgclVocabulary.inOwl("hasSynonymType");

  /** One annotation of an axiom. */
  record AxiomNote(Node property, Node value) {}

  /**
   * Adds what the {@code with} clauses at the end of a statement say. Those after {@code again
   * with} annotate the statement a second time, which OWL reads as an axiom of its own.
   */
  void add(Triple main, List<KgclWord> clauses) {
    int end = clauses.size();
    Deque<List<AxiomNote>> further = new ArrayDeque<>();
    for (int at = end - 2; at > 1; at--) {
      if (isAgain(clauses, at)) {
        further.push(clauses(main, clauses.subList(at + 1, end)));
        end = at;
      }
    }
    clauses(main, clauses.subList(0, end)).forEach(note -> add(main, note));
    further.forEach(notes -> addApart(main, notes));
  }

  /** The word may also be a source or a type, right after the keyword for that. */
  private static boolean isAgain(List<KgclWord> words, int at) {
    return words.get(at).is("again")
        && words.get(at + 1).is("with")
        && Stream.of("source", "sources", "type", ",").noneMatch(words.get(at - 1)::is);
  }

  private void addApart(Triple main, List<AxiomNote> notes) {
    if (main.getObject().equals(KgclAxiomParser.ALL_DISJOINT)) {
      throw new KgclFault("DisjointClasses cannot be annotated a second time");
    }
    Node node = reify(main);
    for (AxiomNote note : notes) {
      axioms.declareIfNew(note.property());
      workspace.add(Triple.create(node, note.property(), note.value()), main);
    }
  }

  /** The same, but their values take the place of those that the same properties had. */
  void set(Triple main, List<KgclWord> clauses) {
    List<AxiomNote> notes = clauses(main, clauses);
    notes.forEach(note -> add(main, note));
    notes(main).stream()
        .filter(old -> notes.stream().anyMatch(note -> old.predicateMatches(note.property())))
        .filter(old -> !notes.contains(new AxiomNote(old.getPredicate(), old.getObject())))
        .forEach(this::remove);
  }

  private List<AxiomNote> clauses(Triple main, List<KgclWord> clauses) {
    List<AxiomNote> notes = new ArrayList<>();
    for (WordCursor words = new WordCursor(clauses); !words.atEnd(); ) {
      if (!words.skip("with")) {
        throw words.unexpected("'with' or the end of the line");
      }
      if (words.skip("source", "sources")) {
        do {
          notes.add(source(main, words.take("a source")));
        } while (words.skip(","));
      } else if (words.skip("type")) {
        notes.add(type(main, words.take("a synonym type")));
      } else if (words.skip("annotation")) {
        Node property = kgclNames.annotationProperty(words.take("a property"));
        notes.add(new AxiomNote(property, kgclNames.value(words.take("a value"))));
      } else {
        throw words.unexpected("'source' or 'type' or 'annotation'");
      }
    }
    return notes;
  }

  /** As in OBO, a text cites with an xref, and an edge or an xref with oboInOwl:source. */
  AxiomNote source(Triple main, KgclWord source) {
    boolean isText = main.getObject().isLiteral() && !main.getPredicate().equals(XREF);
    return new AxiomNote(isText ? XREF : SOURCE, kgclNames.xref(source));
  }

  AxiomNote type(Triple main, KgclWord type) {
    if (!AnnotationStatements.SYNONYMS.contains(main.getPredicate())) {
      throw new KgclFault("only a synonym has a type");
    }
    return new AxiomNote(SYNONYM_TYPE, kgclNames.synonymType(type));
  }

  void add(Triple main, AxiomNote note) {
    List<Node> nodes = nodes(main);
    if (nodes.stream().noneMatch(node -> workspace.has(node, note.property(), note.value()))) {
      Node node = nodes.isEmpty() ? reify(main) : nodes.get(0);
      axioms.declareIfNew(note.property());
      workspace.add(Triple.create(node, note.property(), note.value()), main);
    }
  }

  private Node reify(Triple main) {
    Node node = workspace.newBlank();
    workspace.add(Triple.create(node, BuiltInTerms.TYPE, owl("Axiom")), main);
    workspace.add(Triple.create(node, OwlTerms.ANNOTATED_PROPERTY, main.getPredicate()), main);
    workspace.add(Triple.create(node, OwlTerms.ANNOTATED_SOURCE, main.getSubject()), main);
    workspace.add(Triple.create(node, OwlTerms.ANNOTATED_TARGET, main.getObject()), main);
    return node;
  }

  /** Gives an axiom the annotations of one that it replaces. */
  void handOn(Triple old, Triple next) {
    notes(old).forEach(note -> add(next, new AxiomNote(note.getPredicate(), note.getObject())));
  }

  /** The triples that annotate an axiom. */
  List<Triple> notes(Triple main) {
    return nodes(main).stream().flatMap(node -> notesAt(node).stream()).toList();
  }

  private List<Triple> notesAt(Node node) {
    return workspace.find(node, Node.ANY, Node.ANY).stream()
        .filter(triple -> !OwlTerms.identifiesAnnotated(triple.getPredicate()))
        .filter(triple -> !triple.getPredicate().equals(BuiltInTerms.TYPE))
        .filter(triple -> !triple.getPredicate().equals(OwlTerms.MEMBERS))
        .toList();
  }

  /** Deletes one of the {@link #notes}, and with the last of them their owl:Axiom node. */
  void remove(Triple note) {
    axioms.delete(note);
    Node node = note.getSubject();
    if (notesAt(node).isEmpty() && !workspace.has(node, OwlTerms.MEMBERS, Node.ANY)) {
      workspace.find(node, Node.ANY, Node.ANY).forEach(axioms::delete);
    }
  }

  private List<Node> nodes(Triple main) {
    return main.getObject().equals(KgclAxiomParser.ALL_DISJOINT)
        ? List.of(main.getSubject())
        : new AnnotationFinder(TripleLookup.matching(workspace::find)).nodesOn(main);
  }
}
