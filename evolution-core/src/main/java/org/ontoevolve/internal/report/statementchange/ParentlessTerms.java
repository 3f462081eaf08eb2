package org.ontoevolve.internal.report.statementchange;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;
import org.ontoevolve.internal.axiom.ClassExpression;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statementsearch.StatementResult;

/**
 * The terms that a result leaves without a parent, and where they might go. A genus is a named
 * class in a logical definition: no side-effect makes it a parent, but an editor may.
 */
final class ParentlessTerms {
  private static final Node EQUIVALENT = OWL2.equivalentClass.asNode();

  private final DescribedStep step;
  private final StatementResult.Solved solved;
  private final StatementGraph before;
  private final StatementGraph after;

  ParentlessTerms(DescribedStep step, StatementResult.Solved solved) {
    this.step = step;
    this.solved = solved;
    this.before = step.request.before();
    this.after = solved.graph();
  }

  /** The orphans, and then the terms that only a lost logical definition had placed. */
  List<Node> all() {
    Stream<Node> undefined =
        after.since(before).deleted().stream()
            .filter(triple -> triple.getPredicate().equals(EQUIVALENT))
            .map(Triple::getSubject)
            .filter(term -> term.isURI() && isInUse(term))
            .filter(term -> after.triples().objects(term, EQUIVALENT).isEmpty())
            .filter(term -> parents(after, term).findAny().isEmpty())
            .filter(term -> genera(term).findAny().isPresent())
            .sorted(NodeOrder.INSTANCE);
    return Stream.concat(solved.orphans().left().stream(), undefined).distinct().toList();
  }

  /** Words that offer the term's own genus as its parent, or else that of a former parent. */
  Optional<String> suggestion(Node term) {
    List<Node> former = parents(before, term).toList();
    return Stream.concat(Stream.of(term), former.stream())
        .flatMap(
            defined ->
                genera(defined)
                    .filter(
                        genus -> !genus.equals(term) && !former.contains(genus) && isInUse(genus))
                    .map(
                        genus ->
                            "%s as a parent, the genus of %s"
                                .formatted(
                                    step.display.term(genus),
                                    defined.equals(term)
                                        ? "its definition"
                                        : step.display.term(defined))))
        .findFirst();
  }

  private static Stream<Node> parents(StatementGraph graph, Node term) {
    return graph.triples().objects(term, BuiltInTerms.SUB_CLASS_OF).stream()
        .filter(Node::isURI)
        .sorted(NodeOrder.INSTANCE);
  }

  private Stream<Node> genera(Node term) {
    return before.triples().objects(term, EQUIVALENT).stream()
        .map(it -> before.statements().statement(Triple.create(term, EQUIVALENT, it)).axiom())
        .flatMap(ParentlessTerms::operands)
        .flatMap(
            it ->
                it instanceof ClassExpression.NamedClass named
                    ? Stream.of(named.iri())
                    : Stream.<Node>empty())
        .sorted(NodeOrder.INSTANCE);
  }

  private static Stream<ClassExpression> operands(OwlAxiom axiom) {
    return axiom instanceof OwlAxiom.EquivalentClasses definition
            && definition.right() instanceof ClassExpression.IntersectionOf all
        ? all.operands().stream()
        : Stream.empty();
  }

  private boolean isInUse(Node term) {
    boolean deleted =
        after.triples().about(term).isEmpty() && after.triples().pointingAt(term).isEmpty();
    return !deleted
        && !step.request.retired().containsKey(term)
        && after.triples().objects(term, OWL2.deprecated.asNode()).stream()
            .noneMatch(it -> it.isLiteral() && it.getLiteralLexicalForm().matches("true|1"));
  }
}
