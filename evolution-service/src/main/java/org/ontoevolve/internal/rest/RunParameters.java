package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Parameter;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;

/** How an operation runs. */
@ParameterObject
record RunParameters(
    @Parameter(description = "Change nothing, and return a preview that can be committed.")
        boolean dryRun,
    @Parameter(description = "Answer 202 at once, and go on as a job.") boolean async,
    @Parameter(description = TimeLimitParameter.DESCRIPTION) @Nullable Duration timeLimit) {
  /** Those of a route that has no dry run, job or time limit of its own. */
  static final RunParameters PLAIN = new RunParameters(false, false, null);

  TimeLimitParameter time() {
    return new TimeLimitParameter(timeLimit);
  }
}
