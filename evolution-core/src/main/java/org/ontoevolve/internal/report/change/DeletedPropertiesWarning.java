package org.ontoevolve.internal.report.change;

import java.util.Optional;
import org.ontoevolve.internal.ded.HeadOption;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.report.model.ReportProse;

/** Says how to keep the properties where a repair deletes many for want of a domain or the like. */
final class DeletedPropertiesWarning {
  private static final int MANY = 10;

  private DeletedPropertiesWarning() {}

  static Optional<String> of(SolvedStep step) {
    long count =
        step.sideEffects
            .intStream()
            .filter(fact -> step.request.table().relation(fact) == FactRelation.PROPERTY)
            .filter(fact -> !step.result.holds(fact))
            .mapToObj(fact -> step.reason(fact).instance().ded())
            .filter(ded -> ded.head().stream().anyMatch(HeadOption::isExistential))
            .count();
    return step.done.problem().isRepair() && count > MANY
        ? Optional.of(
            ReportProse.number(count)
                + " properties are deleted, because the ordering ranks that as milder than guessing"
                + " what they lack. To keep them, use --protect '* a rdf:Property'.")
        : Optional.empty();
  }
}
