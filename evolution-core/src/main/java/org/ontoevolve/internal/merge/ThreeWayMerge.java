package org.ontoevolve.internal.merge;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.diff.StatementChanges;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/** Merges what two sides added and deleted since their base. */
public final class ThreeWayMerge {
  private ThreeWayMerge() {}

  public static MergedStatements of(
      Document base, Document ours, Document theirs, MergeChoices choices) {
    StatementChanges our = StatementChanges.between(base, ours);
    StatementChanges their = StatementChanges.between(base, theirs);
    StatementChanges across = StatementChanges.between(ours, theirs);
    List<Quad> deleted = new ArrayList<>();
    List<Quad> added = new ArrayList<>();
    across.deleted().values().stream()
        .filter(statement -> their.deleted().containsKey(statement.key()))
        .forEach(statement -> deleted.addAll(statement.quads()));
    across.added().values().stream()
        .filter(statement -> their.added().containsKey(statement.key()))
        .forEach(statement -> added.addAll(statement.quads()));
    return new MergedStatements(
        new Patch(deleted, added), List.of(), List.of(), List.of(), our, their);
  }
}
