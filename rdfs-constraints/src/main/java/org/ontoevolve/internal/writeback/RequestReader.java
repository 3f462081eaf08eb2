package org.ontoevolve.internal.writeback;

import java.util.ArrayList;
import java.util.List;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.change.ChangeRequestBuilder;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.owl.AxiomCompiler;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.RequestedEdit;

/**
 * Reads a change under the axioms that its result will have. Those are known only from a trial
 * write-back, since a deleted term takes its axioms along.
 */
public final class RequestReader {
  private RequestReader() {}

  /** Reads a change, whose lines are in the author's order. */
  public static ChangeRequest read(Kb kb, List<RequestedEdit> edits, boolean dropImplied) {
    ChangeRequest request = ChangeRequestBuilder.build(kb, edits, dropImplied);
    Kb start = startOf(request);
    return start == request.kb() ? request : ChangeRequestBuilder.build(start, edits, dropImplied);
  }

  /**
   * The knowledge base that a request must be solved on; its own, if it leaves the axioms alone.
   */
  private static Kb startOf(ChangeRequest request) {
    Kb kb = request.kb();
    if ((!kb.deds().readsAxioms() && kb.deds().annotationTests().isEmpty())
        || !mayTouchAxioms(request)) {
      return kb;
    }
    FactOverlay asked = request.world();
    request.demands().forEach(demand -> asked.set(demand.fact(), demand.holds()));
    Patch patch = WriteBack.forSearch(request, asked.flips());
    return AxiomCompiler.mayAlter(kb.deds(), patch) ? kb.underAxiomsAfter(patch) : kb;
  }

  /** What an editor should know of a change that is solved on this knowledge base. */
  public static List<String> warnings(Kb start) {
    Kb old = start.underOwnAxioms();
    if (old == start) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>(start.deds().warnings());
    warnings.removeAll(old.deds().warnings());
    int lost = old.flat().table().size() - start.table().size();
    if (lost > 0) {
      warnings.add(
          "the deleted axioms take along what only they implied: %d fact(s)".formatted(lost));
    }
    return warnings;
  }

  private static boolean mayTouchAxioms(ChangeRequest request) {
    return !request.deletedTerms().isEmpty()
        || AxiomCompiler.mayAlter(
            request.kb().deds(),
            new Patch(
                request.erasures().intStream().mapToObj(request.kb().quads()::quad).toList(),
                request.additions()));
  }
}
