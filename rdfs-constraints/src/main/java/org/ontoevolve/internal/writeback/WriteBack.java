package org.ontoevolve.internal.writeback;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.change.RequestedFact;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactSet;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.Patch;

/**
 * The edit of a file that makes it imply exactly a new set of facts.
 *
 * @param kept the facts that were implied, still hold, and are now written
 * @param goneTerms the terms that the file no longer mentions
 * @param collapsedUnion whether a union became its last member, of which the search knew nothing
 */
public record WriteBack(Patch patch, IntList kept, IntList goneTerms, boolean collapsedUnion) {

  /** The write-back for the result in which the given facts differ from the knowledge base. */
  public static WriteBack of(ChangeRequest request, IntList flips) {
    return of(request, flips, true);
  }

  /**
   * The patch whose axioms a search must keep. A union of one member stays a union here, so that it
   * is still a constraint, and what it needs counts among the side-effects.
   */
  static Patch forSearch(ChangeRequest request, IntList flips) {
    return of(request, flips, false).patch();
  }

  private static WriteBack of(ChangeRequest request, IntList flips, boolean collapsesUnions) {
    Kb kb = request.kb();
    FactOverlay result = request.world(flips);
    PatchDraft draft = new PatchDraft(kb);
    request.additions().forEach(draft::add);
    request.erasures().forEach(draft::erase);
    flips.forEach(fact -> kb.rows(fact).forEach(draft::erase));
    IntList unimplied = UnimpliedFacts.find(request, flips);
    unimplied.addAll(ShapeRequiredFacts.find(request, flips, unimplied));
    for (int fact : unimplied.toIntArray()) {
      Triple triple = kb.conventions().triple(result, fact);
      draft.add(Quad.create(kb.conventions().graphFor(triple.getSubject()), triple));
    }
    IntList gone = goneTerms(request, flips, result);
    CarriedCleanup cleanup = new CarriedCleanup(kb, draft, collapsesUnions);
    cleanup.run(gone);
    IntList kept = new IntArrayList(unimplied);
    kept.removeIf(fact -> !kb.contains(fact));
    return new WriteBack(draft.patch(), kept, gone, cleanup.collapsedUnion());
  }

  /** A term that is merely no longer implied is not deleted: its labels stay. */
  private static IntList goneTerms(ChangeRequest request, IntList flips, FactOverlay result) {
    FactTable table = request.table();
    FactSet unwritten = new FactSet();
    request.unwritten().forEach(unwritten::add);
    FactSet lost = new FactSet();
    for (RequestedFact demand : request.demands()) {
      if (!demand.asked() || (!demand.holds() && unwritten.contains(demand.fact()))) {
        lost.add(demand.fact());
      }
    }
    IntSet terms = new IntLinkedOpenHashSet(request.deletedTerms());
    for (int fact : flips.toIntArray()) {
      if (table.relation(fact).isDeclaration() && !result.holds(fact) && !lost.contains(fact)) {
        terms.add(table.argument(fact, 0));
      }
    }
    IntList gone = new IntArrayList(terms);
    gone.removeIf(
        term ->
            Arrays.stream(TermKind.values())
                .anyMatch(kind -> result.holds(table.find(kind.declaration(), term, 0, 0))));
    return gone;
  }
}
