package org.ontoevolve.internal.live;

import java.time.Instant;
import java.util.Optional;

/** Makes the events of one stream, in order, and never waits for the next. */
interface EventFeed {
  /** The first event, which tells a client at least where to resume. */
  ServerSentEvent opening();

  /** Why there will be no further event, if that is so. */
  Optional<String> ending();

  /** The next event, if its time has come. */
  Optional<ServerSentEvent> next();

  /** When there will be an event even if nobody writes. */
  default Optional<Instant> due() {
    return Optional.empty();
  }
}
