package org.ontoevolve.internal.live;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.ontoevolve.internal.history.RefusedRequest;
import org.ontoevolve.internal.history.VersionTimeline;
import org.ontoevolve.internal.store.RegisteredQuery;
import org.ontoevolve.internal.time.Deadline;

/** All who follow a server's knowledge bases. It admits a limited number, and ends them at last. */
public final class StreamListeners {
  private final int max;
  private final Duration heartbeat;
  private final EvaluationLimit patience;
  private final Semaphore places;
  private final Set<Semaphore> bells = ConcurrentHashMap.newKeySet();
  private final Cache<VersionTimeline, SharedAnswers> answers =
      Caffeine.newBuilder().weakKeys().build();

  public StreamListeners(int max, Duration heartbeat, Duration queryTime) {
    this.max = max;
    this.heartbeat = heartbeat;
    this.patience = new EvaluationLimit(queryTime, Deadline.none());
    this.places = new Semaphore(max);
  }

  /** Admits a listener to the changes. */
  public StreamListener toChanges(VersionTimeline timeline, HistorySpan span) {
    return admit(timeline, () -> new ChangeFeed(timeline, span));
  }

  /** Admits a listener to a query's results, the first of which are known when this returns. */
  public StreamListener toQuery(VersionTimeline timeline, RegisteredQuery query, HistorySpan span) {
    SharedAnswers shared = answers.get(timeline, unused -> new SharedAnswers());
    return admit(timeline, () -> new QueryFeed(timeline, query, span, shared, patience));
  }

  /** Registers a query that can be answered now, and tells whether its name is new. */
  public boolean register(VersionTimeline timeline, RegisteredQuery query) {
    ContinuousEvaluator evaluator = new ContinuousEvaluator(timeline, query);
    StreamPosition present =
        HistoryWindow.of(query, timeline).at(timeline.version(), Instant.now());
    patience.run(deadline -> evaluator.checkedAnswer(present, deadline));
    return timeline.registrations().put(query);
  }

  public int count() {
    return max - places.availablePermits();
  }

  /** Admits no more, and has each stream say that the server is stopping. */
  public void stop() {
    patience.life().cancel();
    bells.forEach(Semaphore::release);
  }

  private StreamListener admit(VersionTimeline timeline, Supplier<EventFeed> start) {
    if (isStopping()) {
      throw new RefusedRequest(RefusedRequest.Reason.BUSY, "the server is stopping");
    }
    if (!places.tryAcquire()) {
      throw new RefusedRequest(
          RefusedRequest.Reason.BUSY, "the server has " + max + " listeners, which is its limit");
    }
    Semaphore bell = new Semaphore(0);
    bells.add(bell);
    timeline.watchers().add(bell);
    try {
      return new StreamListener(this, timeline, start.get(), bell);
    } catch (RuntimeException | Error e) {
      leave(timeline, bell);
      throw e;
    }
  }

  void leave(VersionTimeline timeline, Semaphore bell) {
    timeline.watchers().remove(bell);
    if (bells.remove(bell)) {
      places.release();
    }
  }

  boolean isStopping() {
    return patience.life().expired();
  }

  Duration heartbeat() {
    return heartbeat;
  }
}
