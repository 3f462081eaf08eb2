package org.ontoevolve.internal.report.statementchange;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.ordering.StatementEditKind;
import org.ontoevolve.internal.report.statementchange.DecisionWarnings.DecisionWarning;
import org.ontoevolve.internal.shaperepair.ShapeChecker;
import org.ontoevolve.internal.shapes.ShapeResult;
import org.ontoevolve.internal.statementsearch.StatementResult;
import org.ontoevolve.internal.statementsearch.StatementSideEffect;
import org.ontoevolve.internal.text.SpellingSuggester;

/** Warns of side-effects that need no lock, and that the owner of the data may still not want. */
final class DoubtfulEdits {
  private static final Set<Node> NESTING =
      Set.of(
          SHACL.NodeConstraintComponent,
          SHACL.AndConstraintComponent,
          SHACL.OrConstraintComponent,
          SHACL.XoneConstraintComponent);

  private final DescribedStep step;
  private final StatementResult.Solved solved;
  private final Graph shapes;
  private final Set<Node> asked;
  private final Map<String, List<String>> lines = new LinkedHashMap<>();

  private DoubtfulEdits(DescribedStep step, StatementResult.Solved solved) {
    this.step = step;
    this.solved = solved;
    this.shapes =
        step.display.shapes().isEmpty() ? Graph.emptyGraph : step.display.shapes().graph();
    this.asked =
        step.request.statements().stream().map(SkosTerms::owner).collect(Collectors.toSet());
  }

  static List<DecisionWarning> of(DescribedStep step, StatementResult.Solved solved) {
    DoubtfulEdits edits = new DoubtfulEdits(step, solved);
    for (StatementSideEffect effect : solved.sideEffects()) {
      edits.noteMovedAncestor(effect);
      ShapeChecker.resultOf(effect.reason()).ifPresent(result -> edits.note(effect, result));
    }
    return edits.lines.entrySet().stream()
        .map(it -> new DecisionWarning(it.getKey(), it.getValue()))
        .toList();
  }

  private void noteMovedAncestor(StatementSideEffect effect) {
    if (effect.kind() != StatementEditKind.DELETE_EDGE || step.isLoss(effect) || asked.isEmpty()) {
      return;
    }
    List<Node> affected = step.affected(effect);
    affected.stream()
        .filter(asked::contains)
        .findFirst()
        .filter(term -> !term.equals(affected.get(0)))
        .ifPresent(
            term ->
                add(
                    "A side-effect moves a term above %s, with all that lies below it. Check the request."
                        .formatted(step.display.term(term)),
                    step.edit(effect)));
  }

  private void note(StatementSideEffect effect, ShapeResult result) {
    StatementEditKind kind = effect.kind();
    Triple main = effect.statement().main();
    boolean loss = kind == StatementEditKind.DELETE_LINK || kind == StatementEditKind.DELETE_TYPE;
    boolean counts = result.count() != ShapeResult.NO_COUNT;
    if (loss && isForClosedShape(main.getPredicate(), result)) {
      add(
          "A closed shape does not list these properties, so their values are lost.",
          step.edit(effect)
              + nearProperty(main.getPredicate())
                  .map(it -> " (did you mean " + it + "?)")
                  .orElse(""));
    } else if (loss && counts && solved.leftViolations().contains(result.violation())) {
      add(
          "A value goes for a count that was violated before, and still is. Delete the other old values too, or add none.",
          step.edit(effect));
    } else if (counts
        && (kind == StatementEditKind.ADD_TYPE || kind == StatementEditKind.DELETE_TYPE)) {
      add(
          "A type is added or deleted only to meet a count. Check that it is true.",
          step.edit(effect));
    }
  }

  /** Within another shape, only a closed one can object to a property that no shape names. */
  private boolean isForClosedShape(Node property, ShapeResult result) {
    return result.component().equals(SHACL.ClosedConstraintComponent)
        || (NESTING.contains(result.component())
            && shapes.contains(Node.ANY, SHACL.closed, Node.ANY)
            && !shapes.contains(Node.ANY, Node.ANY, property));
  }

  private Optional<String> nearProperty(Node property) {
    List<Node> listed =
        shapes.stream(Node.ANY, SHACL.path, Node.ANY)
            .map(Triple::getObject)
            .filter(it -> it.isURI() && !it.equals(property))
            .toList();
    return SpellingSuggester.closest(
            property.getLocalName(), listed.stream().map(Node::getLocalName).sorted().toList())
        .flatMap(
            name ->
                listed.stream()
                    .filter(it -> it.getLocalName().equals(name))
                    .map(step.display::term)
                    .sorted()
                    .findFirst());
  }

  private void add(String sentence, String line) {
    lines.computeIfAbsent(sentence, unused -> new ArrayList<>()).add(line);
  }
}
