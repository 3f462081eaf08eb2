package org.ontoevolve.internal.report.justification;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.inference.PlaceholderFactory;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.shape.ShapeResultText;
import org.ontoevolve.internal.report.statement.StatementDisplay;
import org.ontoevolve.internal.shaperepair.ShapeChecker;
import org.ontoevolve.internal.shapes.ShapeResult;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementViolation;

/** Says what a violation is, and lists the chain of statements that brings it about. */
public final class JustificationText {
  /** What is said of a violation that has no justification of its own. */
  public static final String DERIVED = "It follows from another violation.";

  private static final int CHAIN_LENGTH = 12;
  private static final int TERMS_NAMED = 4;

  private final StatementDisplay display;

  public JustificationText(StatementDisplay display) {
    this.display = display;
  }

  /** The first justification of each violation, which is the one that reports show. */
  public static Map<StatementViolation, Justification> byViolation(List<Justification> reasons) {
    Map<StatementViolation, Justification> first = new LinkedHashMap<>();
    reasons.forEach(reason -> first.putIfAbsent(reason.violation(), reason));
    return first;
  }

  /** A sentence on what would be wrong, if nothing were done about it. */
  public String threat(Justification reason) {
    Optional<ShapeResult> result = ShapeChecker.resultOf(reason);
    if (result.isPresent()) {
      return new ShapeResultText(display).reason(result.get());
    }
    StatementViolation violation = reason.violation();
    return switch (violation.constraint()) {
      case StatementViolation.INCONSISTENT -> "The ontology would be inconsistent.";
      case StatementViolation.UNSATISFIABLE -> terms(violation) + " would be unsatisfiable.";
      case StatementViolation.EQUIVALENT -> terms(violation) + " would be equivalent.";
      default -> "It would break this: " + constraint(reason);
    };
  }

  /** A constraint in words, with its name. */
  public static String constraint(Justification reason) {
    return reason.description() + " [" + reason.violation().constraint() + "]";
  }

  /** The named terms of a violation. Its values and expressions stand in its chain. */
  public String terms(StatementViolation violation) {
    List<Node> named =
        violation.terms().stream()
            .filter(term -> term.isURI() && !BuiltInTerms.isBuiltIn(term))
            .distinct()
            .toList();
    return display.terms(named.isEmpty() ? violation.terms() : named, TERMS_NAMED);
  }

  /**
   * Lists the premises, and what is missing if the constraint names one thing.
   *
   * @param remark the words to follow a premise, with their own space
   */
  public void chain(
      ReportOutline outline, int depth, Justification reason, Function<Triple, String> remark) {
    outline.each(
        depth,
        reason.premises(),
        CHAIN_LENGTH,
        premise ->
            outline.item(
                depth,
                display.axiom(premise)
                    + (display.isImported(premise) ? "   <- imported" : remark.apply(premise))));
    if (reason.remedies().size() == 1) {
      reason.remedies().get(0).stream()
          .filter(triple -> triple.getSubject().isURI() && !triple.getObject().isBlank())
          .filter(triple -> !PlaceholderFactory.standsIn(triple))
          .filter(triple -> !reason.premises().contains(triple))
          .forEach(triple -> outline.item(depth, display.axiom(triple) + "   <- missing"));
    }
  }
}
