package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Parameter;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;

/** How long a request may take. */
@ParameterObject
record TimeLimitParameter(
    @Parameter(description = TimeLimitParameter.DESCRIPTION) @Nullable Duration timeLimit) {
  static final String DESCRIPTION = "Seconds to search for, up to the server's limit.";

  Duration atMost(Duration longest) {
    return timeLimit != null && timeLimit.compareTo(longest) < 0 ? timeLimit : longest;
  }
}
