package org.ontoevolve.internal.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.merge.MergeSide;
import org.ontoevolve.internal.merge.MergedStatements;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/** The three versions that a merge starts from. */
public record MergeDocuments(Document base, Document ours, Document theirs) {
  public Document of(MergeSide side) {
    return side == MergeSide.OURS ? ours : theirs;
  }

  /** The new term for each of a side's that a merge has renumbered. */
  static Map<Node, Node> renumbered(MergedStatements merge, MergeSide side) {
    return Stream.concat(merge.renumberings().stream(), merge.followed().stream())
        .filter(each -> each.side() == side)
        .collect(
            Collectors.toMap(MergedStatements.Renumbering::from, MergedStatements.Renumbering::to));
  }

  /** A side's document with the identifiers that its terms have in a merge. */
  Document asMerged(MergedStatements merge, MergeSide side) {
    Map<Node, Node> terms = renumbered(merge, side);
    Document document = of(side);
    UnaryOperator<Node> term = old -> terms.getOrDefault(old, old);
    List<Quad> before = new ArrayList<>();
    List<Quad> after = new ArrayList<>();
    for (int row = 0; row < (terms.isEmpty() ? 0 : document.size()); row++) {
      Quad quad = document.quad(row);
      Quad moved =
          Quad.create(
              quad.getGraph(),
              term.apply(quad.getSubject()),
              term.apply(quad.getPredicate()),
              term.apply(quad.getObject()));
      if (!moved.equals(quad)) {
        before.add(quad);
        after.add(moved);
      }
    }
    return document.apply(new Patch(before, after));
  }
}
