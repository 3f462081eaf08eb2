package org.ontoevolve.internal.statementrequest;

import java.util.List;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.change.ChangeRequestBuilder;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statementsearch.StatementRequest;

/**
 * A change, understood as an edit of the statements of one knowledge base.
 *
 * @param lines its triples as they were given, with the deletions that found nothing
 * @param request what the search is asked
 * @param deleted the statements that it takes away, or alters, as they were
 * @param added the statements that it writes, or alters, as they will be
 * @param kept those of the added ones that only keep what deleted links implied
 * @param triples the triples that it deletes from the user's files, or adds to them
 */
public record StatementChange(
    ChangeRequest lines,
    StatementRequest request,
    List<OwlStatement> deleted,
    List<OwlStatement> added,
    List<OwlStatement> kept,
    StatementGraph.TripleChanges triples) {
  /** A repair, which asks for no edit of its own. */
  public static StatementChange repairOf(Kb kb, StatementGraph graph) {
    return of(kb, StatementRequest.repairOf(graph));
  }

  /** The change that asks for nothing. */
  public static StatementChange none(Kb kb, StatementGraph graph) {
    return of(kb, StatementRequest.change(graph, List.of(), List.of()));
  }

  private static StatementChange of(Kb kb, StatementRequest request) {
    return new StatementChange(
        ChangeRequestBuilder.build(kb, List.of(), false),
        request,
        List.of(),
        List.of(),
        List.of(),
        new StatementGraph.TripleChanges(List.of(), List.of()));
  }

  /** The quads that change in the user's files, if the search ends in this graph. */
  public Patch patchTo(StatementGraph result) {
    return new StatementPatch(this, result).patch();
  }
}
