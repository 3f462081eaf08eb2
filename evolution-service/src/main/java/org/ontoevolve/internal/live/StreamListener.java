package org.ontoevolve.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.ontoevolve.internal.history.RefusedRequest;
import org.ontoevolve.internal.history.VersionTimeline;
import org.ontoevolve.internal.time.Deadline;

/** One stream. It holds no lock and no transaction while it writes to its client. */
public final class StreamListener implements AutoCloseable {
  private final StreamListeners all;
  private final VersionTimeline timeline;
  private final EventFeed feed;
  private final Semaphore bell;

  StreamListener(StreamListeners all, VersionTimeline timeline, EventFeed feed, Semaphore bell) {
    this.all = all;
    this.timeline = timeline;
    this.feed = feed;
    this.bell = bell;
  }

  /**
   * Writes events on the calling thread, up to one that says why the stream ends.
   *
   * @param problems describes a failure to the client
   * @throws IOException if the client has gone
   */
  public void follow(OutputStream out, Function<Throwable, JsonObject> problems)
      throws IOException {
    ServerSentEvent last;
    try {
      send(feed.opening(), out);
      last = ServerSentEvent.end(relay(out), null);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      last = ServerSentEvent.end("stopping", null);
    } catch (RuntimeException e) {
      // The store forgets a knowledge base a moment before its timeline does.
      boolean gone =
          e instanceof RefusedRequest refusal
              && refusal.reason() == RefusedRequest.Reason.NOT_FOUND;
      last =
          interruption()
              .or(() -> gone ? Optional.of("deleted") : Optional.empty())
              .map(reason -> ServerSentEvent.end(reason, null))
              .orElseGet(() -> ServerSentEvent.end("failed", problems.apply(e)));
    }
    send(last, out);
  }

  private String relay(OutputStream out) throws IOException, InterruptedException {
    Deadline quiet = Deadline.after(all.heartbeat());
    while (true) {
      // Whatever happens after this line rings again, so nothing is slept through.
      bell.drainPermits();
      Optional<String> ending = interruption().or(feed::ending);
      if (ending.isPresent()) {
        return ending.get();
      }
      Optional<ServerSentEvent> event = feed.next();
      if (event.isPresent() || quiet.expired()) {
        send(event.orElse(ServerSentEvent.HEARTBEAT), out);
        quiet = Deadline.after(all.heartbeat());
      } else {
        await(quiet.remaining());
      }
    }
  }

  private void await(Duration longest) throws InterruptedException {
    Duration wait =
        feed.due()
            .map(due -> Duration.between(Instant.now(), due))
            .filter(left -> left.compareTo(longest) < 0)
            .orElse(longest);
    bell.tryAcquire(wait.toNanos(), TimeUnit.NANOSECONDS);
  }

  private Optional<String> interruption() {
    if (timeline.isDeleted()) {
      return Optional.of("deleted");
    }
    return all.isStopping() ? Optional.of("stopping") : Optional.empty();
  }

  private static void send(ServerSentEvent event, OutputStream out) throws IOException {
    out.write(event.text().getBytes(UTF_8));
    out.flush();
  }

  /** Gives up its place. */
  @Override
  public void close() {
    all.leave(timeline, bell);
  }
}
