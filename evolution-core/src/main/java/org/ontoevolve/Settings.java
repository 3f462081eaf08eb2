package org.ontoevolve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.change.Protection;
import org.ontoevolve.internal.change.Request;
import org.ontoevolve.internal.evolution.Objection;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.time.Deadline;

/** The values of some {@link Options}. They are set once, on a copy, before anyone else sees it. */
final class Settings {
  /** Says what is protected from the side-effects of a request. */
  interface Protector {
    List<Protection> read(Request request, Consumer<String> warnings);
  }

  Options.@Nullable Implied implied;
  Options.Violations violations = Options.Violations.REFUSE;
  Strategy strategy = Strategy.FOCUSED;
  Ordering ordering = Ordering.DEFAULT;
  List<Protector> protectors = List.of();
  int alternatives;
  int choice;
  int maxLevel = Ordering.MAX_LEVEL;
  boolean requiresUnique;
  boolean allowsPlaceholders = true;
  @Nullable Duration timeLimit;

  /** Takes the place of the time limit, for a caller that may cancel. */
  @Nullable Deadline deadline;

  Settings() {}

  Settings(Settings other) {
    implied = other.implied;
    violations = other.violations;
    strategy = other.strategy;
    ordering = other.ordering;
    protectors = other.protectors;
    alternatives = other.alternatives;
    choice = other.choice;
    maxLevel = other.maxLevel;
    requiresUnique = other.requiresUnique;
    allowsPlaceholders = other.allowsPlaceholders;
    timeLimit = other.timeLimit;

    deadline = other.deadline;
  }

  Deadline startClock() {
    if (deadline != null) {
      return deadline;
    }
    return timeLimit == null ? Deadline.none() : Deadline.after(timeLimit);
  }

  /** What a result may not have. Choosing by rank settles a tie. */
  List<Objection> objections() {
    List<Objection> objections =
        new ArrayList<>(
            List.of(
                new Objection.Forbidden(),
                new Objection.Promotion(),
                new Objection.Severe(maxLevel)));
    if (!allowsPlaceholders) {
      objections.add(new Objection.Placeholder());
    }
    if (requiresUnique && choice == 0) {
      objections.add(new Objection.Tie());
    }
    return objections;
  }
}
