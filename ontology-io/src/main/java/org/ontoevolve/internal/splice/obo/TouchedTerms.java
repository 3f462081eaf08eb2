package org.ontoevolve.internal.splice.obo;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.obo.ClauseMeanings;
import org.ontoevolve.internal.obo.OboWriter;
import org.ontoevolve.internal.obo.TripleForms;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.splice.FileChange;

/**
 * The terms that a change touches, with their statements before and after it, and their stanzas as
 * the writer would have them. A statement is known by its form, which no blank label is part of.
 */
final class TouchedTerms {
  final Set<Node> terms = new LinkedHashSet<>();
  final TripleLookup before;
  final TripleLookup after;
  final TripleLookup imported;
  final Map<String, Triple> oldForms;
  final Map<String, Triple> newForms;

  /** The touched terms, the header and the typedefs, written anew. */
  final OboOutline written;

  /** The triples that no clause of that text says. */
  final Set<Triple> unwritten = new HashSet<>();

  /** The terms that the added triples lead to. */
  final Set<Node> targets = new HashSet<>();

  /** The terms that a change touches, and some others. */
  TouchedTerms(OboOutline file, FileChange change, Collection<Node> others) {
    before = change.triplesBefore();
    after = change.triplesAfter();
    imported = change.imported();
    TermTriples old = new TermTriples(before);
    TermTriples next = new TermTriples(after);
    terms.addAll(others);
    change.patch().added().forEach(quad -> targets.add(quad.getObject()));
    Stream.concat(change.patch().deleted().stream(), change.patch().added().stream())
        .forEach(quad -> Stream.of(old, next).forEach(side -> touch(quad, side)));
    addMergedTerms(file.meanings);
    terms.forEach(old::addTerm);
    terms.forEach(next::addTerm);
    oldForms = TripleForms.directed(old.triples);
    newForms = TripleForms.directed(next.triples);
    file.context().forEach(block -> next.addTerm(file.subject(block)));
    Document document = TermTriples.declared(next.triples, after);
    OboWriter.Draft draft = OboWriter.writeClauses(document);
    written = new OboOutline(draft.text());
    draft.lost().forEach(row -> unwritten.add(document.quad(row).asTriple()));
  }

  private void touch(Quad quad, TermTriples side) {
    if (quad.getSubject().isURI()) {
      terms.add(quad.getSubject());
    }
    for (Node node : List.of(quad.getSubject(), quad.getObject())) {
      TermTriples.owners(side.addStructure(node)).forEach(terms::add);
    }
  }

  /** An {@code alt_id} speaks of two terms, so each of them brings the other. */
  private void addMergedTerms(ClauseMeanings meanings) {
    Deque<Node> open = new ArrayDeque<>(terms);
    while (!open.isEmpty()) {
      Node term = open.poll();
      Stream.of(before, after)
          .flatMap(side -> side.about(term).stream())
          .flatMap(
              triple ->
                  ClauseMeanings.namesSuccessor(triple)
                      ? Stream.of(triple.getObject())
                      : meanings.mergedTerm(triple).stream())
          .filter(terms::add)
          .forEach(open::add);
    }
  }

  boolean isGone(String form) {
    return oldForms.containsKey(form) && !newForms.containsKey(form);
  }

  /** Whether a triple only declares a term that the change refers to, which OBO leaves unsaid. */
  boolean onlyDeclaresTarget(Triple triple) {
    return TermTriples.isDeclaration(triple) && targets.contains(triple.getSubject());
  }
}
