package org.ontoevolve.internal.report.statementchange;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.ontoevolve.internal.report.shape.ShapeRemedies;
import org.ontoevolve.internal.shaperepair.ShapeChecker;
import org.ontoevolve.internal.shapes.ShapeResult;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementViolation;

/** How a refused request could be put differently, so that it needs no locked side-effect. */
final class GentleWaysOut {
  private static final int SHOWN = 3;
  private static final Node REPLACED_BY =
      NodeFactory.createURI("http://purl.obolibrary.org/obo/IAO_0100001");

  private GentleWaysOut() {}

  static List<String> of(List<Justification> reasons, DescribedStep step) {
    return reasons.stream().flatMap(reason -> of(reason, step)).distinct().limit(SHOWN).toList();
  }

  private static Stream<String> of(Justification reason, DescribedStep step) {
    List<Node> terms = reason.violation().terms();
    if (step.isLoss(reason)) {
      return terms.stream()
          .filter(step.request.retired()::containsKey)
          .map(
              term ->
                  "Give %s a replacement, to which its uses then point: obsolete ... with replacement ..."
                      .formatted(step.display.term(term)));
    }
    if (reason.premises().stream().noneMatch(step::isAsked)) {
      return Stream.empty();
    }
    Optional<ShapeResult> result = ShapeChecker.resultOf(reason);
    if (result.isPresent()) {
      return ShapeRemedies.of(result.get(), step.display).stream();
    }
    return switch (reason.violation().constraint()) {
      case "duplicate_label" -> Stream.of("Choose another label, or merge the two terms.");
      case "duplicate_definition" -> Stream.of("Write another definition, or merge the two terms.");
      case "deprecated_reference" -> Stream.of(replacement(terms, step));
      case "deprecated_with_axiom" -> Stream.of("Unobsolete the term first, or edit one in use.");
      case StatementViolation.EQUIVALENT ->
          Stream.of("Tell %s apart, or merge them.".formatted(step.text.terms(reason.violation())));
      default -> Stream.empty();
    };
  }

  private static String replacement(List<Node> terms, DescribedStep step) {
    for (Node term : terms) {
      for (Node successor : step.request.applied().triples().objects(term, REPLACED_BY)) {
        return "Use %s, which replaces %s."
            .formatted(step.display.term(successor), step.display.term(term));
      }
    }
    return "Name a term that is in use, in place of the obsolete one.";
  }
}
