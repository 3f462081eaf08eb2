package org.ontoevolve.internal.operation;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.axiom.AxiomDecoder;
import org.ontoevolve.internal.axiom.EntityKinds;
import org.ontoevolve.internal.axiom.ManchesterPrinter;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.Prefixes;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.rdf.TurtleTerms;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statementrequest.StatementChange;
import org.ontoevolve.internal.time.Deadline;

/** Refuses to delete a statement that is not written, but follows from others that are. */
final class ImpliedDeletions {
  private ImpliedDeletions() {}

  /**
   * Looks at the deletions that found nothing. What the rest of the change makes false is no error.
   *
   * @throws InputException that shows what implies the first of them that still holds
   */
  static void refuse(LoadedKb kb, StatementChange change, Deadline deadline) {
    StatementGraph graph = change.request().applied();
    StatementFinder finder = graph.statements();
    EntityKinds kinds = new EntityKinds(graph.triples());
    for (RequestedEdit edit : change.lines().edits()) {
      if (!(edit instanceof RequestedEdit.Delete delete)
          || change.request().before().contains(delete.triple())) {
        continue;
      }
      OwlAxiom axiom = new AxiomDecoder(graph.triples()).axiom(delete.triple());
      if (!kinds.isLogical(axiom)) {
        continue;
      }
      List<Triple> premises =
          kb.statements()
              .orElseThrow()
              .withReasoner(deadline, reasoner -> reasoner.whyImplied(graph, axiom, deadline))
              .orElse(List.of());
      if (!premises.isEmpty()) {
        ManchesterPrinter printer = new ManchesterPrinter(term -> name(kb, graph, term));
        throw new InputException(
            "cannot delete %s: it is not written, but follows from %s. Delete one of those."
                .formatted(
                    printer.print(axiom),
                    premises.stream()
                        .map(main -> printer.print(finder.statement(main).axiom()))
                        .collect(Collectors.joining("; "))));
      }
    }
  }

  private static String name(LoadedKb kb, StatementGraph graph, Node term) {

    String name = new TurtleTerms(Prefixes.of(kb.kb().quads())).format(term);
    return graph.triples().objects(term, BuiltInTerms.rdfs("label")).stream()
        .filter(Node::isLiteral)
        .min(NodeOrder.INSTANCE)
        .map(label -> "'" + label.getLiteralLexicalForm() + "' (" + name + ")")
        .orElse(name);
  }
}
