package org.ontoevolve.internal.mergecheck;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.merge.MergeSide;
import org.ontoevolve.internal.statement.StatementGraph;

/**
 * Something that one side did, and that can be taken back on its own.
 *
 * @param added the statements of the merged graph that the other side lacks
 * @param deleted those that they replace, or that went without a replacement
 */
public record MergedEdit(MergeSide side, List<OwlStatement> added, List<OwlStatement> deleted) {
  /** Whether it adds a term, with all that is said of it. */
  public boolean addsTerm() {
    return !added.isEmpty() && added.get(0).axiom() instanceof OwlAxiom.Declaration;
  }

  boolean addsAny(Collection<Triple> mains) {
    return added.stream().map(OwlStatement::main).anyMatch(mains::contains);
  }

  /** Every term in its statements, as often as it stands there. */
  Stream<Node> terms() {
    return Stream.concat(added.stream(), deleted.stream())
        .flatMap(statement -> statement.triples().stream())
        .flatMap(triple -> Stream.of(triple.getSubject(), triple.getObject()));
  }

  /** A graph without some edits. */
  static StatementGraph undone(StatementGraph graph, Collection<MergedEdit> edits) {
    return graph.apply(
        graph.statements().triplesOnlyOf(edits.stream().flatMap(it -> it.added.stream()).toList()),
        edits.stream()
            .flatMap(edit -> edit.deleted.stream())
            .flatMap(statement -> statement.triples().stream())
            .toList());
  }
}
