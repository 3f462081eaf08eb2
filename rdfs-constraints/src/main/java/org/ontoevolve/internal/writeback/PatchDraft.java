package org.ontoevolve.internal.writeback;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.WrittenQuads;
import org.ontoevolve.internal.rdf.ImportGraphs;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.Patch;

/** A patch in the making. It never touches the rows of an import. */
final class PatchDraft {

  private final WrittenQuads quads;
  private final IntSet erased = new IntOpenHashSet();
  private final IntList erasedInOrder = new IntArrayList();
  private final Set<Quad> added = new HashSet<>();
  private final Set<Triple> addedTriples = new HashSet<>();
  private final Set<Node> addedObjects = new HashSet<>();

  private final IntSet redirectedAxioms = new IntOpenHashSet();

  PatchDraft(Kb kb) {

    this.quads = kb.quads();
  }

  void add(Quad quad) {
    if (ImportGraphs.isImport(quad.getGraph())) {
      return;
    }
    if (OwlTerms.identifiesAnnotated(quad.getPredicate())) {
      redirectedAxioms.add(quads.terms().find(quad.getSubject()));
    }
    added.add(quad);
    addedTriples.add(quad.asTriple());
    addedObjects.add(quad.getObject());
  }

  void erase(int row) {
    if (!isImported(row) && erased.add(row)) {
      erasedInOrder.add(row);
    }
  }

  private boolean isImported(int row) {
    return ImportGraphs.isImport(quads.terms().node(quads.graph(row)));
  }

  boolean isErased(int row) {
    return erased.contains(row);
  }

  /** The erased rows, oldest first. The list is live. */
  IntList erasedRows() {
    return erasedInOrder;
  }

  /** Whether a row's triple will be in no graph, but for an import's. */
  boolean losesTriple(int row) {
    return quads
            .rows(quads.subject(row), quads.predicate(row), quads.object(row))
            .intStream()
            .allMatch(each -> erased.contains(each) || isImported(each))
        && !addedTriples.contains(quads.quad(row).asTriple());
  }

  /** Whether the change makes an axiom annotate another triple than before. */
  boolean redirects(int axiom) {
    return redirectedAxioms.contains(axiom);
  }

  /** Whether any triple will have the term as its object. */
  boolean pointsAt(int term) {
    return addedObjects.contains(quads.terms().node(term))
        || !quads.using(term).allMatch(erased::contains);
  }

  Patch patch() {

    Set<Quad> entering = new HashSet<>(added);
    List<Quad> leaving = new ArrayList<>();
    for (int row : erasedInOrder.toIntArray()) {
      Quad quad = quads.quad(row);
      if (!entering.remove(quad)) {
        leaving.add(quad);
      }
    }
    leaving.sort(NodeOrder.QUADS);
    return new Patch(leaving, entering.stream().sorted(NodeOrder.QUADS).toList());
  }
}
