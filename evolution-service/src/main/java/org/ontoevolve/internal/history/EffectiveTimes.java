package org.ontoevolve.internal.history;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ontoevolve.internal.store.VersionSummary;

/**
 * When each version of a knowledge base came into force: at its effective time, or else at its
 * commit. A version holds all those before it, so one that is dated back takes them along.
 */
public final class EffectiveTimes {
  private final VersionTimeline timeline;

  /** By version, and never falling. They are read when first needed. */
  private final List<Instant> starts = new ArrayList<>();

  EffectiveTimes(VersionTimeline timeline) {
    this.timeline = timeline;
  }

  /** An ISO 8601 date or time, which is in UTC unless it says otherwise. */
  public static Optional<Instant> parse(String text) {
    try {
      return Optional.of(
          text.contains("T")
              ? Instant.from(DateTimeFormatter.ISO_DATE_TIME.withZone(ZoneOffset.UTC).parse(text))
              : LocalDate.parse(text).atStartOfDay(ZoneOffset.UTC).toInstant());
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /**
   * The version in force at a moment.
   *
   * @throws RefusedRequest if that is before the first
   */
  public synchronized long versionAt(Instant moment) {
    catchUp();
    int version = starts.size();
    while (version > 0 && starts.get(version - 1).isAfter(moment)) {
      version--;
    }
    if (version == 0) {
      throw new RefusedRequest(
          RefusedRequest.Reason.NOT_FOUND,
          "there was no version yet at " + moment + "; the history begins at " + starts.get(0));
    }
    return version;
  }

  /** When a version came into force. */
  synchronized Instant start(long version) {
    if (version > starts.size()) {
      catchUp();
    }
    return starts.get((int) version - 1);
  }

  private void catchUp() {
    int known = starts.size();
    for (VersionSummary version : timeline.versions(known + 1L, Long.MAX_VALUE)) {
      starts.add(Objects.requireNonNullElse(version.effective(), version.time()));
    }
    for (int at = starts.size() - 1; at > 0; at--) {
      if (starts.get(at - 1).isAfter(starts.get(at))) {
        starts.set(at - 1, starts.get(at));
      } else if (at <= known) {
        break;
      }
    }
  }
}
