package org.ontoevolve.internal.benchmark.service;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.time.Deadline;

/** Requests to a server that this benchmark has started. */
final class BenchmarkClient {
  private static final Duration PATIENCE = Duration.ofMinutes(10);
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private final String base;

  BenchmarkClient(String base) {
    this.base = base;
  }

  String text(String path, String type) throws IOException, InterruptedException {
    return send(request(path).header("Accept", type), HttpResponse.BodyHandlers.ofString());
  }

  JsonObject json(String path) throws IOException, InterruptedException {
    return JsonParser.parseString(text(path, "application/json")).getAsJsonObject();
  }

  void download(String path, Path file) throws IOException, InterruptedException {
    send(request(path), HttpResponse.BodyHandlers.ofFile(file));
  }

  void upload(String path, String triples) throws IOException, InterruptedException {
    send(
        request(path)
            .header("Content-Type", "application/n-triples")
            .PUT(HttpRequest.BodyPublishers.ofString(triples)),
        HttpResponse.BodyHandlers.ofString());
  }

  String post(String path, String json, @Nullable String key)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        request(path)
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(json));
    return send(
        key == null ? request : request.header("Idempotency-Key", key),
        HttpResponse.BodyHandlers.ofString());
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(base + path)).timeout(PATIENCE);
  }

  /** A 503 is tried again. A refusal is no {@link IOException}, which a killed server gives. */
  private static <T> T send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body)
      throws IOException, InterruptedException {
    HttpResponse<T> response = HTTP.send(request.build(), body);
    Deadline retrying = Deadline.after(Duration.ofMinutes(1));
    while (response.statusCode() == 503 && !retrying.expired()) {
      Thread.sleep(100);
      response = HTTP.send(request.build(), body);
    }
    if (response.statusCode() / 100 != 2) {
      throw new IllegalStateException(
          response.uri() + " gave " + response.statusCode() + ": " + response.body());
    }
    return response.body();
  }
}
