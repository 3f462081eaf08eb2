package org.ontoevolve.internal.statementsearch;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ontoevolve.internal.statement.Justification;

/**
 * Conditions of which one must hold.
 *
 * @param reason the violation that it avoids; a clause that rules out an earlier result has none
 */
record EditClause(List<EditCondition> options, Optional<Justification> reason) {
  boolean isMetBy(IntSet choice) {
    return options.stream().anyMatch(option -> option.holdsIn(choice));
  }

  IntStream edits() {
    return options.stream().flatMapToInt(EditCondition::edits);
  }
}
