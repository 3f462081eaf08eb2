package org.ontoevolve.internal.rest;

import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.operation.OperationSettings;

/** The solver's options that a request's parameters ask for. The time limit is set elsewhere. */
final class RequestOptions {
  private enum Placeholders {
    ALLOW,
    REFUSE
  }

  private RequestOptions() {}

  static OperationSettings of(Parameters parameters) {
    OperationSettings options = OperationSettings.defaults();
    options =
        parameters
            .choice(Param.STRATEGY, OperationSettings.SearchStrategy.class)
            .map(options::withStrategy)
            .orElse(options);
    options =
        parameters
            .choice(Param.IMPLIED, OperationSettings.Implied.class)
            .map(options::withImplied)
            .orElse(options);
    options = parameters.count(Param.ALTERNATIVES).map(options::withAlternatives).orElse(options);
    options = parameters.count(Param.CHOOSE).map(options::withChoice).orElse(options);
    options = parameters.count(Param.MAX_LEVEL).map(options::withMaxLevel).orElse(options);
    for (String what : parameters.all(Param.PROTECT.key)) {
      options = options.withProtected(what);
    }
    Placeholders placeholders =
        parameters.choice(Param.PLACEHOLDERS, Placeholders.class).orElse(Placeholders.ALLOW);
    return options
        .withGraphs(graphs(parameters))
        .withPlaceholders(placeholders == Placeholders.ALLOW)
        .withRequireUnique(parameters.flag(Param.REQUIRE_UNIQUE))
        .withViolations(violations(parameters));
  }

  /** The options of a repair that goes with something else, or null if none is asked for. */
  static @Nullable OperationSettings ofRepair(Parameters parameters) {
    OperationSettings options = of(parameters);
    return parameters.flag(Param.REPAIR) ? options : null;
  }

  static OperationSettings.GraphMode graphs(Parameters parameters) {
    return parameters
        .choice(Param.GRAPHS, OperationSettings.GraphMode.class)
        .orElse(OperationSettings.GraphMode.UNION);
  }

  private static OperationSettings.Violations violations(Parameters parameters) {
    boolean repair = parameters.flag(Param.REPAIR);
    boolean keep = parameters.flag(Param.KEEP_VIOLATIONS);
    if (repair && keep) {
      throw new InputException("give 'repair' or 'keepViolations', not both");
    }
    if (repair) {
      return OperationSettings.Violations.REPAIR;
    }
    return keep ? OperationSettings.Violations.KEEP : OperationSettings.Violations.REFUSE;
  }
}
