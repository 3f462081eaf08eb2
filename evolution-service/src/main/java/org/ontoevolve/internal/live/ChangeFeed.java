package org.ontoevolve.internal.live;

import com.google.gson.JsonObject;
import java.util.Optional;
import org.ontoevolve.internal.history.VersionReports;
import org.ontoevolve.internal.history.VersionTimeline;

/** One event for each version, with its patch. */
final class ChangeFeed implements EventFeed {
  private final VersionTimeline timeline;
  private final long to;
  private long sent;

  ChangeFeed(VersionTimeline timeline, HistorySpan span) {
    this.timeline = timeline;
    this.to = span.to();
    this.sent = span.after() == null ? timeline.version() : span.after().version();
  }

  @Override
  public ServerSentEvent opening() {
    return ServerSentEvent.mark(Long.toString(sent));
  }

  @Override
  public Optional<String> ending() {
    return sent >= to ? Optional.of("complete") : Optional.empty();
  }

  @Override
  public Optional<ServerSentEvent> next() {
    if (sent >= timeline.version()) {
      return Optional.empty();
    }
    sent++;
    JsonObject data = VersionReports.summary(timeline.versions(sent, sent).get(0));
    data.add("patch", VersionReports.patch(timeline.patch(sent)));
    return Optional.of(ServerSentEvent.of(Long.toString(sent), "change", data));
  }
}
