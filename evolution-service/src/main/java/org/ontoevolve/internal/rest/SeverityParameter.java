package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.history.KbSnapshot;
import org.ontoevolve.internal.history.VersionOperation;
import org.ontoevolve.internal.shapes.ShapeSeverity;
import org.springdoc.core.annotations.ParameterObject;

/** Which results of shapes count in one request. */
@ParameterObject
record SeverityParameter(
    @Parameter(
            description =
                "The lowest severity that counts among the results of shapes. The default is info"
                    + " in a validation, and violation in a change or repair.")
        @Nullable ShapeSeverity severity) {
  KbSnapshot appliedTo(KbSnapshot snapshot) {
    return severity == null ? snapshot : snapshot.counting(severity);
  }

  VersionOperation appliedTo(VersionOperation operation) {
    return (timeline, head, deadline) -> operation.propose(timeline, appliedTo(head), deadline);
  }
}
