package org.ontoevolve.internal.report.statementchange;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.operation.StatementStep;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.report.justification.JustificationText;
import org.ontoevolve.internal.report.statement.StatementDisplay;
import org.ontoevolve.internal.shaperepair.ShapeChecker;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statementsearch.ForcedDeletion;
import org.ontoevolve.internal.statementsearch.StatementRequest;
import org.ontoevolve.internal.statementsearch.StatementResult;
import org.ontoevolve.internal.statementsearch.StatementSideEffect;

/** One search under a statement profile, with what every view of it needs. */
final class DescribedStep {
  final StatementStep step;
  final StatementRequest request;
  final StatementDisplay display;
  final JustificationText text;
  private final Set<Justification> losses;

  DescribedStep(StatementStep step) {
    this.step = step;
    this.request = step.change().request();
    List<StatementGraph> graphs = new ArrayList<>(List.of(request.applied(), request.before()));
    solved().ifPresent(solved -> graphs.add(solved.graph()));
    List<Quad> additions =
        Stream.concat(
                step.change().triples().added().stream(),
                graphs.get(graphs.size() - 1).since(request.before()).added().stream())
            .map(triple -> Quad.create(Quad.defaultGraphIRI, triple))
            .toList();
    this.display = new StatementDisplay(step.start(), additions, graphs);
    this.losses = request.forced().stream().map(ForcedDeletion::reason).collect(Collectors.toSet());
    this.text = new JustificationText(display);
  }

  /** The result that was found, admitted or not. */
  Optional<StatementResult.Solved> solved() {
    return step.result() instanceof StatementResult.Solved solved
        ? Optional.of(solved)
        : Optional.empty();
  }

  boolean isAsked(Triple main) {
    return request.statements().contains(main);
  }

  /** Whether a side-effect is another term's loss to one that is made obsolete or deleted. */
  boolean isLoss(StatementSideEffect effect) {
    return isLoss(effect.reason());
  }

  boolean isLoss(Justification reason) {
    return losses.contains(reason);
  }

  /** Whether the term behind a loss is made obsolete, and so could have a replacement. */
  boolean isReplaceable(Justification loss) {
    return loss.violation().terms().stream().anyMatch(request.retired()::containsKey);
  }

  /** Why another term's statement cannot stay. */
  String loss(Justification reason) {
    return "It mentions %s, which the change %s."
        .formatted(
            text.terms(reason.violation()), isReplaceable(reason) ? "makes obsolete" : "deletes");
  }

  /** A side-effect with its sign, for the middle of a line. */
  String edit(StatementSideEffect effect) {
    String statement = display.axiom(effect.statement());
    if (effect.deleted().isEmpty()) {
      return "+ " + statement;
    }
    if (effect.added().isEmpty()) {
      return "- " + statement;
    }
    Triple old = effect.statement().main();
    Triple better = effect.added().get(0).main();
    boolean valueAlone =
        ShapeChecker.resultOf(effect.reason()).isPresent()
            && better.getSubject().equals(old.getSubject())
            && better.getPredicate().equals(old.getPredicate());
    return statement
        + " becomes "
        + (valueAlone ? display.term(better.getObject()) : display.axiom(effect.added().get(0)));
  }

  /** The terms at or below the subject of a deleted edge, the nearest first. */
  List<Node> affected(StatementSideEffect effect) {
    if (effect.affected() == 0) {
      return List.of();
    }
    TripleLookup triples = request.applied().triples();
    List<Node> terms = new ArrayList<>(List.of(SkosTerms.owner(effect.statement().main())));
    Set<Node> seen = new HashSet<>(terms);
    for (int i = 0; i < terms.size(); i++) {
      Stream.concat(
              triples.subjects(BuiltInTerms.SUB_CLASS_OF, terms.get(i)).stream(),
              SkosTerms.linked(triples, terms.get(i), SkosTerms.NARROWER).stream())
          .filter(child -> child.isURI() && seen.add(child))
          .sorted(NodeOrder.INSTANCE)
          .forEach(terms::add);
    }
    return terms;
  }

  /** The side-effects of one result that another lacks. */
  static List<StatementSideEffect> only(
      List<StatementSideEffect> some, List<StatementSideEffect> others) {
    Set<Triple> shared =
        others.stream().map(effect -> effect.statement().main()).collect(Collectors.toSet());
    return some.stream().filter(effect -> !shared.contains(effect.statement().main())).toList();
  }

  /** How many edits a result makes unasked, the orphans' new edges among them. */
  static int size(StatementResult.Solved solved) {
    return solved.sideEffects().size() + solved.orphans().attachments().size();
  }
}
