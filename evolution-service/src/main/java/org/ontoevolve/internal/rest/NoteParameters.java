package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Parameter;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.history.CommitNotes;
import org.springdoc.core.annotations.ParameterObject;

/**
 * What every route that makes a version takes. A route declares it, and {@link OperationSubmitter}
 * reads it once a JSON body has had its say too.
 */
@ParameterObject
record NoteParameters(
    @Parameter(description = "Who makes the change. With a token, its name is the author.")
        @Nullable String author,
    @Parameter(description = "Why the change is made.") @Nullable String message,
    @Parameter(description = "When the change took effect, as an ISO 8601 date or time.")
        @Nullable Instant effective) {
  /** The name of a token, if there is one, takes the place of the author. */
  CommitNotes signedBy(Optional<String> holder) {
    return new CommitNotes(
        holder.orElse(Objects.requireNonNullElse(author, "")),
        Objects.requireNonNullElse(message, ""),
        effective);
  }
}
