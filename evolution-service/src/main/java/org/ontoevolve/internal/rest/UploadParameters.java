package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Parameter;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;

/** How an upload runs. It has no dry run, since a preview would have to keep the whole file. */
@ParameterObject
record UploadParameters(
    @Parameter(description = "Answer 202 at once, and go on as a job.") boolean async,
    @Parameter(description = TimeLimitParameter.DESCRIPTION) @Nullable Duration timeLimit) {
  RunParameters run() {
    return new RunParameters(false, async, timeLimit);
  }
}
