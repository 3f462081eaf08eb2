package org.ontoevolve.internal.statementsearch;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.statement.StatementGraph;

/**
 * What is asked of a graph.
 *
 * @param applied the graph once the request is applied, which still has the forced deletions
 * @param statements the main triples of the statements that it asks for, and that side-effects
 *     therefore keep. What it adds to the graph is kept anyway, and what it deletes never returns.
 * @param retired the terms that it makes obsolete or merges away, each with its former parents. A
 *     child that is left without a parent is attached to those.
 * @param repair whether the old violations are to go too, as far as they can
 */
public record StatementRequest(
    StatementGraph before,
    StatementGraph applied,
    Set<Triple> statements,
    List<ForcedDeletion> forced,
    Map<Node, List<Node>> retired,
    boolean repair,
    UndoOffers undoable) {
  /** A request with no earlier edits to take back. */
  public StatementRequest(
      StatementGraph before,
      StatementGraph applied,
      Set<Triple> statements,
      List<ForcedDeletion> forced,
      Map<Node, List<Node>> retired,
      boolean repair) {
    this(before, applied, statements, forced, retired, repair, UndoOffers.NONE);
  }

  public StatementRequest {
    statements = Set.copyOf(statements);
    forced = List.copyOf(forced);
    retired = Map.copyOf(retired);
  }

  /** A request that deletes some triples and then adds some. */
  public static StatementRequest change(
      StatementGraph before, Collection<Triple> deletions, Collection<Triple> additions) {
    return new StatementRequest(
        before,
        before.apply(deletions, additions),
        Set.copyOf(additions),
        List.of(),
        Map.of(),
        false);
  }

  /** The request to leave as few violations as possible. */
  public static StatementRequest repairOf(StatementGraph graph) {
    return repairOf(graph, UndoOffers.NONE);
  }

  /** Likewise, by taking back recent edits rather than deleting what is older. */
  public static StatementRequest repairOf(StatementGraph graph, UndoOffers undoable) {
    return new StatementRequest(graph, graph, Set.of(), List.of(), Map.of(), true, undoable);
  }
}
