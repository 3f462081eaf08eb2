package org.ontoevolve.internal.rest;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.history.VersionTimeline;
import org.ontoevolve.internal.live.HistorySpan;
import org.ontoevolve.internal.live.QueryEventPart;
import org.ontoevolve.internal.live.StreamListener;
import org.ontoevolve.internal.live.StreamListeners;
import org.ontoevolve.internal.live.StreamPosition;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.RegisteredQuery;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Changes as server-sent events, and continuous queries. */
@RestController
@Tag(name = "Live")
final class LiveRoutes {
  @ParameterObject
  record StreamParameters(
      @Parameter(description = "The last version or event id that is known. The default is now.")
          @Nullable String after,
      @Parameter(description = "The version after which the stream ends. The default is none.")
          @Nullable Long to) {}

  @ParameterObject
  record RegistrationParameters(
      @Parameter(description = "new, vanished or all, or several. The default is new,vanished.")
          @Nullable String push,
      @Parameter(description = "Include the triples that the rules imply.") boolean implied,
      @Parameter(description = "Query the last so many changes.") @Nullable Integer windowChanges,
      @Parameter(description = "Query the changes of the last so many seconds.")
          @Nullable Duration windowSeconds) {}

  static final String LAST_EVENT = "Last-Event-ID";

  /** Each holds one of the web server's threads, and most must be left for other requests. */
  private static final int MAX_LISTENERS = 256;

  private static final Duration HEARTBEAT = Duration.ofSeconds(5);

  private final ProblemDocuments problems;
  private final StreamListeners listeners;

  LiveRoutes(ProblemDocuments problems, ServerSettings settings, MeterRegistry meters) {
    this.problems = problems;
    this.listeners = new StreamListeners(MAX_LISTENERS, HEARTBEAT, settings.limits().queryTime());
    Gauge.builder("ontoevolve.listeners", listeners, StreamListeners::count).register(meters);
  }

  /** This comes after the last writer, and before the web server waits for open requests. */
  @EventListener(ContextClosedEvent.class)
  void stop() {
    listeners.stop();
  }

  @Operation(summary = "Follow the changes, as server-sent events")
  @GetMapping("/kbs/{name}/events")
  void changes(
      LiveKb kb,
      StreamParameters given,
      RouteRequest call,
      HttpMethod method,
      HttpServletResponse response) {
    VersionTimeline timeline = kb.timeline();
    stream(
        span(given, call, timeline), span -> listeners.toChanges(timeline, span), method, response);
  }

  @Operation(summary = "Follow a registered query's results, as server-sent events")
  @GetMapping("/kbs/{name}/queries/{id}/events")
  void results(
      LiveKb kb,
      @PathVariable String id,
      StreamParameters given,
      RouteRequest call,
      HttpMethod method,
      HttpServletResponse response) {
    VersionTimeline timeline = kb.timeline();
    RegisteredQuery query = timeline.registrations().get(id);
    stream(
        span(given, call, timeline),
        span -> listeners.toQuery(timeline, query, span),
        method,
        response);
  }

  @Operation(summary = "List the registered queries")
  @GetMapping("/kbs/{name}/queries")
  ResponseEntity<byte[]> list(LiveKb kb) {
    JsonArray list = new JsonArray();
    for (RegisteredQuery query : kb.timeline().registrations().all()) {
      list.add(describe(kb, query));
    }
    return HttpReplies.json(list);
  }

  @Operation(summary = "Describe a registered query")
  @GetMapping("/kbs/{name}/queries/{id}")
  ResponseEntity<byte[]> get(LiveKb kb, @PathVariable String id) {
    return HttpReplies.json(describe(kb, kb.timeline().registrations().get(id)));
  }

  @Operation(summary = "Register a SELECT as a continuous query (201), or replace one (200)")
  @PutMapping("/kbs/{name}/queries/{id}")
  @BodyTypes(SparqlRequest.QUERY)
  ResponseEntity<byte[]> put(
      LiveKb kb, @PathVariable String id, RegistrationParameters given, RouteRequest call) {
    VersionTimeline timeline = kb.timeline();
    RegisteredQuery query = registration(id, given, call, timeline);
    return HttpReplies.json(
        listeners.register(timeline, query)
            ? ResponseEntity.created(URI.create(path(kb, query, "")))
            : ResponseEntity.ok(),
        describe(kb, query));
  }

  @Operation(summary = "Remove a registered query, and end its streams")
  @DeleteMapping("/kbs/{name}/queries/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void delete(LiveKb kb, @PathVariable String id) {
    kb.timeline().registrations().delete(id);
  }

  /** A browser that reconnects keeps the address and adds the header, so the header wins. */
  private static HistorySpan span(
      StreamParameters given, RouteRequest call, VersionTimeline timeline) {
    Optional<StreamPosition> after =
        call.header(LAST_EVENT)
            .filter(id -> !id.isBlank())
            .map(id -> StreamPosition.parse(id, LAST_EVENT, timeline))
            .or(
                () ->
                    Optional.ofNullable(given.after())
                        .map(id -> StreamPosition.parse(id, "'after'", timeline)));
    return new HistorySpan(
        after.orElse(null), Objects.requireNonNullElse(given.to(), Long.MAX_VALUE));
  }

  private void stream(
      HistorySpan span,
      Function<HistorySpan, StreamListener> admit,
      HttpMethod method,
      HttpServletResponse response) {
    if (span.isEmpty()) {
      // This is how a browser is told to stop reconnecting.
      response.setStatus(HttpStatus.NO_CONTENT.value());
      return;
    }
    try (StreamListener listener = admit.apply(span)) {
      response.setContentType(MediaType.TEXT_EVENT_STREAM_VALUE + ";charset=UTF-8");
      response.setHeader("X-Accel-Buffering", "no");
      if (!method.equals(HttpMethod.HEAD)) {
        listener.follow(response.getOutputStream(), problems::of);
      }
    } catch (IOException gone) {
      // Hanging up is the usual way to stop listening.
    }
  }

  private static RegisteredQuery registration(
      String id, RegistrationParameters given, RouteRequest call, VersionTimeline timeline) {
    if (!KbStore.isName(id)) {
      throw new InputException(
          "the name of a query has 1 to 64 ASCII letters, digits, '.', '_' or '-', and starts with a letter or digit");
    }
    if (!List.of("", "text/plain", SparqlRequest.QUERY).contains(call.type())) {
      throw BoundedBody.unsupported("send the query itself, as " + SparqlRequest.QUERY);
    }
    Optional<Integer> changes = Optional.ofNullable(given.windowChanges());
    Optional<Long> millis = Optional.ofNullable(given.windowSeconds()).map(Duration::toMillis);
    if (changes.isPresent() && millis.isPresent()) {
      throw new InputException("give 'windowChanges' or 'windowSeconds', not both");
    }
    if (changes.orElse(1) == 0 || millis.orElse(1L) == 0) {
      throw new InputException("a window holds at least one change, or lasts at least 0.001 s");
    }
    return new RegisteredQuery(
        id,
        call.body().text(),
        timeline.head().setup().prefixes(),
        given.implied(),
        QueryEventPart.parse(Objects.requireNonNullElse(given.push(), "new,vanished")),
        changes.orElse(null),
        millis.orElse(null));
  }

  private static String path(LiveKb kb, RegisteredQuery query, String rest) {
    return BranchParameter.address(kb, "/queries/" + query.name() + rest);
  }

  private static JsonObject describe(LiveKb kb, RegisteredQuery query) {
    JsonObject json = new JsonObject();
    json.addProperty("id", query.name());
    json.addProperty("events", path(kb, query, "/events"));
    json.add("push", HttpReplies.GSON.toJsonTree(query.push()));
    json.addProperty("implied", query.implied());
    if (query.windowChanges() != null) {
      json.addProperty("windowChanges", query.windowChanges());
    }
    if (query.windowMillis() != null) {
      json.addProperty("windowSeconds", query.windowMillis() / 1e3);
    }
    json.addProperty("query", query.query());
    return json;
  }
}
