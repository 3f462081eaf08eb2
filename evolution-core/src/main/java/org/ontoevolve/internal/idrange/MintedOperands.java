package org.ontoevolve.internal.idrange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.owlapi.OperandOrder;
import org.ontoevolve.internal.rdf.RequestedEdit;

/** Sorts the operands of new axioms again, since their order depends on the minted identifiers. */
final class MintedOperands {
  private MintedOperands() {}

  static List<RequestedEdit> sorted(List<RequestedEdit> edits, Set<Node> minted, TripleLookup kb) {
    Map<Triple, RequestedEdit.Add> added = new LinkedHashMap<>();
    for (RequestedEdit edit : edits) {
      if (edit instanceof RequestedEdit.Add add) {
        added.put(add.triple(), add);
      }
    }
    TripleLookup triples = kb.plus(TripleLookup.of(added.keySet()));
    List<Triple> cells =
        added.keySet().stream().filter(t -> t.predicateMatches(OwlTerms.FIRST)).toList();
    List<RequestedEdit> result = new ArrayList<>(edits);
    for (OwlStatement statement : new StatementFinder(triples).statementsOf(cells)) {
      List<Triple> old = statement.triples();
      if (added.keySet().containsAll(old) && nodes(old).anyMatch(minted::contains)) {
        Node graph = Objects.requireNonNull(added.get(statement.main())).graph();
        List<Triple> next =
            OperandOrder.sorted(statement.main(), triples)
                .filter(all -> all.size() == old.size() && blanks(all).size() == blanks(old).size())
                .map(all -> withBlanksOf(old, all))
                .orElse(old);
        old.forEach(triple -> result.remove(added.get(triple)));
        next.forEach(triple -> result.add(new RequestedEdit.Add(triple, graph)));
      }
    }
    return result;
  }

  /** The change's own blank nodes have the same labels on each run. */
  private static List<Triple> withBlanksOf(List<Triple> old, List<Triple> next) {
    List<Node> labels = blanks(old);
    Map<Node, Node> same = new HashMap<>();
    blanks(next).forEach(blank -> same.put(blank, labels.get(same.size())));
    return next.stream()
        .map(
            one ->
                Triple.create(
                    same.getOrDefault(one.getSubject(), one.getSubject()),
                    one.getPredicate(),
                    same.getOrDefault(one.getObject(), one.getObject())))
        .toList();
  }

  private static List<Node> blanks(List<Triple> triples) {
    return nodes(triples).filter(Node::isBlank).distinct().toList();
  }

  private static Stream<Node> nodes(List<Triple> triples) {
    return triples.stream().flatMap(one -> Stream.of(one.getSubject(), one.getObject()));
  }
}
