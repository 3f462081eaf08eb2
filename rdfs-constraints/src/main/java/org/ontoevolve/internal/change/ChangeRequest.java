package org.ontoevolve.internal.change;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.fact.TermProperties;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.RequestedEdit;

/**
 * A change, understood against one knowledge base. Its table and terms extend those of the
 * knowledge base, and grow while the change is solved, so a request belongs to one thread.
 *
 * @param edits what counts of the change once later lines have overruled earlier ones, sorted
 * @param additions the quads to write that the file lacks
 * @param erasures the rows that the change itself takes out
 * @param unwritten the written facts that have no row left, whether or not they still hold
 * @param deletedTerms the terms that the change deletes by name or by their declaration
 * @param absent the deletions that found nothing to delete
 */
public record ChangeRequest(
    Kb kb,
    FactTable table,
    TermProperties lexicon,
    boolean dropsImplied,
    List<RequestedEdit> edits,
    List<RequestedFact> demands,
    List<Quad> additions,
    IntList erasures,
    IntList unwritten,
    IntList deletedTerms,
    List<RequestedEdit> absent) {

  /** A new world in which just the knowledge base's facts hold. */
  public FactOverlay world() {
    return kb.world(table, lexicon);
  }

  /** A new world in which these facts differ from the knowledge base. */
  public FactOverlay world(IntList flips) {
    FactOverlay world = world();
    flips.forEach(world::flip);
    return world;
  }
}
