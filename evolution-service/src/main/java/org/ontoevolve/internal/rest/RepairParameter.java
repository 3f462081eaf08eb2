package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.operation.OperationSettings;
import org.springdoc.core.annotations.ParameterObject;

/** Whether a repair goes with a restore or with new constraints. */
@ParameterObject
record RepairParameter(@Parameter(description = RepairParameter.DESCRIPTION) boolean repair) {
  static final String DESCRIPTION = "Repair violations in the same version, instead of refusing.";

  /** The settings of the repair, or null if none is asked for. */
  @Nullable OperationSettings settings(SearchParameters search) {
    OperationSettings settings = search.settings();
    return repair ? settings.withViolations(OperationSettings.Violations.REPAIR) : null;
  }
}
