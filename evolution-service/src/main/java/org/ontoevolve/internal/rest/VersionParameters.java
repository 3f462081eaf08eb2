package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Parameter;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.history.CommitTimes;
import org.ontoevolve.internal.history.KbSnapshot;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.history.VersionTimeline;
import org.springdoc.core.annotations.ParameterObject;

/** The version that a request reads. */
@ParameterObject
record VersionParameters(
    @Parameter(description = "The version to read. The default is the latest.")
        @Nullable Long version,
    @Parameter(description = "In place of version: the one in force at an ISO 8601 date or time.")
        @Nullable Instant at,
    @Parameter(
            description =
                "In place of version: the latest that was committed by a past moment. That answer never changes.")
        @Nullable Instant heldAt) {
  /** The version that is named, or else the latest. */
  KbSnapshot snapshot(LiveKb kb) {
    VersionTimeline timeline = kb.timeline();
    return named(timeline).map(timeline::at).orElseGet(timeline::head);
  }

  /** The number of the version that is named, or else of the latest. */
  long number(VersionTimeline timeline) {
    return named(timeline).orElseGet(timeline::version);
  }

  private Optional<Long> named(VersionTimeline timeline) {
    if (version != null && at != null) {
      throw new InputException("give 'version' or 'at', but not both");
    }
    if (heldAt != null) {
      if (version != null) {
        throw new InputException("give 'version' or 'heldAt', but not both");
      }
      return Optional.of(CommitTimes.versionHeldAt(timeline, heldAt, at));
    }
    return at == null
        ? Optional.ofNullable(version)
        : Optional.of(timeline.moments().versionAt(at));
  }
}
