package org.ontoevolve.internal.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.axiom.AxiomDecoder;
import org.ontoevolve.internal.axiom.EntityKinds;
import org.ontoevolve.internal.axiom.ManchesterPrinter;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.Prefixes;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.rdf.TurtleTerms;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statementrequest.StatementChange;
import org.ontoevolve.internal.time.Deadline;

/** Finds the statements that a change deletes, and that follow from others all the same. */
final class ImpliedDeletions {
  /** Each costs a question to the reasoner, and a long list of them would not be read. */
  private static final int MAX_ASKED = 20;

  private final LoadedKb kb;
  private final StatementGraph graph;
  private final Deadline deadline;
  private final EntityKinds kinds;
  private final ManchesterPrinter printer;

  /** A finder of what a graph implies. It comes from the knowledge base by some edits. */
  ImpliedDeletions(LoadedKb kb, StatementGraph graph, Deadline deadline) {
    this.kb = kb;
    this.graph = graph;
    this.deadline = deadline;
    this.kinds = new EntityKinds(graph.triples());
    this.printer = new ManchesterPrinter(term -> name(kb, graph, term));
  }

  /**
   * Refuses to delete what is not written. What the rest of the change makes false is no error.
   *
   * @throws InputException that shows what implies the first such statement that still holds
   */
  void refuseUnwritten(StatementChange change) {
    AxiomDecoder decoder = new AxiomDecoder(graph.triples());
    for (RequestedEdit edit : change.lines().edits()) {
      if (edit instanceof RequestedEdit.Delete delete
          && !change.request().before().contains(delete.triple())) {
        OwlAxiom axiom = decoder.axiom(delete.triple());
        Optional<String> premises = premises(axiom);
        if (premises.isPresent()) {
          throw new InputException(
              "cannot delete %s: it is not written, but follows from %s. Delete one of those."
                  .formatted(printer.print(axiom), premises.get()));
        }
      }
    }
  }

  /**
   * A warning for each deleted edge that still holds, among the first few and while there is time.
   */
  List<String> stillImplied(StatementChange change) {
    Set<OwlAxiom> rewritten =
        change.added().stream().map(OwlStatement::axiom).collect(Collectors.toSet());
    List<String> warnings = new ArrayList<>();
    try {
      change.deleted().stream()
          .filter(statement -> !graph.contains(statement.main()))
          .filter(
              statement -> !change.request().retired().containsKey(statement.main().getSubject()))
          .map(OwlStatement::axiom)
          .filter(axiom -> axiom instanceof OwlAxiom.SubClassOf && !rewritten.contains(axiom))
          .limit(MAX_ASKED)
          .forEach(
              axiom ->
                  premises(axiom)
                      .map(
                          why ->
                              "%s is no longer written, but still follows from %s."
                                  .formatted(printer.print(axiom), why))
                      .ifPresent(warnings::add));
    } catch (Deadline.Expired e) {
      // The result stands without these remarks.
    }
    return warnings;
  }

  private Optional<String> premises(OwlAxiom axiom) {
    if (!kinds.isLogical(axiom)) {
      return Optional.empty();
    }
    StatementFinder finder = graph.statements();
    return kb.statements()
        .orElseThrow()
        .withReasoner(deadline, reasoner -> reasoner.whyImplied(graph, axiom, deadline))
        .flatMap(premises -> premises)
        .filter(premises -> !premises.isEmpty())
        .map(
            premises ->
                premises.stream()
                    .map(main -> printer.print(finder.statement(main).axiom()))
                    .collect(Collectors.joining("; ")));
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
