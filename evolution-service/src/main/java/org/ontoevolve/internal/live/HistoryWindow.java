package org.ontoevolve.internal.live;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.ontoevolve.internal.history.VersionTimeline;
import org.ontoevolve.internal.store.RegisteredQuery;

/** Says which changes a query sees at each place of a history, and which place comes next. */
sealed interface HistoryWindow {
  /** A query without a window moves as one that holds no change does. */
  static HistoryWindow of(RegisteredQuery query, VersionTimeline timeline) {
    return query.windowMillis() != null
        ? new OfTime(timeline, Duration.ofMillis(query.windowMillis()))
        : new OfCount(timeline, Objects.requireNonNullElse(query.windowChanges(), 0));
  }

  /** The place at which a version was committed. */
  StreamPosition at(long version);

  /** The place at a moment when this version is the latest. */
  StreamPosition at(long version, Instant now);

  /** The place that a client means, which may have given a version alone. */
  StreamPosition resume(StreamPosition given);

  Optional<StreamPosition> next(StreamPosition position, Instant now);

  /** When the oldest change will leave by the clock. */
  Optional<Instant> expiry(StreamPosition position);

  String id(StreamPosition position);

  /** The last so many changes. */
  record OfCount(VersionTimeline timeline, int count) implements HistoryWindow {
    @Override
    public StreamPosition at(long version) {
      return new StreamPosition(
          version, Math.max(StreamPosition.FIRST_CHANGE, version - count + 1));
    }

    @Override
    public StreamPosition at(long version, Instant now) {
      return at(version);
    }

    @Override
    public StreamPosition resume(StreamPosition given) {
      return at(given.version());
    }

    @Override
    public Optional<StreamPosition> next(StreamPosition position, Instant now) {
      return position.version() < timeline.version()
          ? Optional.of(at(position.version() + 1))
          : Optional.empty();
    }

    @Override
    public Optional<Instant> expiry(StreamPosition position) {
      return Optional.empty();
    }

    @Override
    public String id(StreamPosition position) {
      return Long.toString(position.version());
    }
  }

  /** The changes that were committed less than so long ago. */
  record OfTime(VersionTimeline timeline, Duration width) implements HistoryWindow {
    @Override
    public StreamPosition at(long version) {
      return version == 0
          ? new StreamPosition(0, StreamPosition.FIRST_CHANGE)
          : at(version, time(version));
    }

    /** The times of versions never fall, so bisection finds the oldest that is young enough. */
    @Override
    public StreamPosition at(long version, Instant now) {
      Instant edge = now.minus(width);
      long low = StreamPosition.FIRST_CHANGE;
      long high = version + 1;
      while (low < high) {
        long middle = (low + high) / 2;
        if (time(middle).isAfter(edge)) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      return new StreamPosition(version, low);
    }

    @Override
    public StreamPosition resume(StreamPosition given) {
      long version = given.version();
      return new StreamPosition(
          version, Math.max(at(version).oldest(), Math.min(given.oldest(), version + 1)));
    }

    @Override
    public Optional<StreamPosition> next(StreamPosition position, Instant now) {
      long version = position.version();
      boolean hasNext = version < timeline.version();
      Instant horizon = hasNext ? time(version + 1) : now;
      return expiry(position)
          .filter(expiry -> !expiry.isAfter(horizon))
          .map(expiry -> at(version, expiry))
          .or(
              () ->
                  hasNext
                      ? Optional.of(new StreamPosition(version + 1, position.oldest()))
                      : Optional.empty());
    }

    @Override
    public Optional<Instant> expiry(StreamPosition position) {
      return position.hasChanges()
          ? Optional.of(time(position.oldest()).plus(width))
          : Optional.empty();
    }

    @Override
    public String id(StreamPosition position) {
      return position.version() + "-" + position.oldest();
    }

    private Instant time(long version) {
      return timeline.versions(version, version).get(0).time();
    }
  }
}
