package org.ontoevolve.internal.live;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.Optional;
import org.ontoevolve.internal.history.VersionTimeline;
import org.ontoevolve.internal.store.RegisteredQuery;

/** The results of a registered query, as they differ from each place to the next. */
final class QueryFeed implements EventFeed {
  private final VersionTimeline timeline;
  private final RegisteredQuery query;
  private final HistorySpan span;
  private final HistoryWindow window;
  private final ContinuousEvaluator evaluator;
  private final SharedAnswers shared;
  private final EvaluationLimit patience;
  private StreamPosition position;
  private QueryRows answer;

  /** Evaluates the query where the stream starts. */
  QueryFeed(
      VersionTimeline timeline,
      RegisteredQuery query,
      HistorySpan span,
      SharedAnswers shared,
      EvaluationLimit patience) {
    this.timeline = timeline;
    this.query = query;
    this.span = span;
    this.window = HistoryWindow.of(query, timeline);
    this.evaluator = new ContinuousEvaluator(timeline, query);
    this.shared = shared;
    this.patience = patience;
    long latest = timeline.version();
    if (span.after() != null) {
      this.position = window.resume(span.after());
    } else {
      this.position = span.to() <= latest ? window.at(span.to()) : window.at(latest, Instant.now());
    }
    this.answer = answerAt(position);
  }

  /** To a listener that does not resume, every row is new. */
  @Override
  public ServerSentEvent opening() {
    return span.after() == null
        ? report(QueryRows.EMPTY, true)
        : ServerSentEvent.mark(window.id(position));
  }

  @Override
  public Optional<String> ending() {
    if (position.version() >= span.to()) {
      return Optional.of("complete");
    }
    Optional<RegisteredQuery> registered = timeline.registrations().find(query.name());
    return registered.isEmpty()
        ? Optional.of("unregistered")
        : registered.filter(other -> !other.equals(query)).map(other -> "replaced");
  }

  @Override
  public Optional<ServerSentEvent> next() {
    Optional<StreamPosition> next = window.next(position, Instant.now());
    if (next.isEmpty()) {
      return Optional.empty();
    }
    QueryRows before = answer;
    position = next.get();
    answer = answerAt(position);
    return Optional.of(report(before, false));
  }

  @Override
  public Optional<Instant> due() {
    return window.expiry(position);
  }

  private QueryRows answerAt(StreamPosition place) {
    return place.version() == 0
        ? QueryRows.EMPTY
        : shared.get(query, place, () -> patience.run(limit -> evaluator.answer(place, limit)));
  }

  private ServerSentEvent report(QueryRows before, boolean evenIfEmpty) {
    JsonObject data = new JsonObject();
    data.addProperty("version", position.version());
    if (evaluator.hasWindow()) {
      JsonArray versions = new JsonArray();
      if (position.hasChanges()) {
        versions.add(position.oldest());
        versions.add(position.version());
      }
      data.add("window", versions);
    }
    boolean worthSending = evenIfEmpty;
    for (QueryEventPart part : QueryEventPart.values()) {
      if (query.push().contains(part.key())) {
        QueryRows rows = part.of(before, answer);
        worthSending |= part == QueryEventPart.ALL || !rows.rows().isEmpty();
        data.add(part.key(), rows.json(evaluator.variables()));
      }
    }
    String id = window.id(position);
    return worthSending ? ServerSentEvent.of(id, "results", data) : ServerSentEvent.mark(id);
  }
}
