package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Parameter;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.operation.OperationSettings;
import org.springdoc.core.annotations.ParameterObject;

/** What a change does about the violations that were there before it. */
@ParameterObject
record ViolationParameters(
    @Parameter(description = RepairParameter.DESCRIPTION) boolean repair,
    @Parameter(description = "Let existing violations stay, and allow no new one.")
        boolean keepViolations) {
  OperationSettings.Violations handling() {
    if (repair && keepViolations) {
      throw new InputException("give 'repair' or 'keepViolations', not both");
    }
    if (repair) {
      return OperationSettings.Violations.REPAIR;
    }
    return keepViolations ? OperationSettings.Violations.KEEP : OperationSettings.Violations.REFUSE;
  }
}
