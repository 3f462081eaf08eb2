package org.ontoevolve.internal.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.ontoevolve.internal.time.Deadline;

/** Talks to a server over real HTTP. Headers are given as names and values in turn. */
record Client(String url) {
  static final String PREFIXES =
      """
      @prefix : <http://example.org/> .
      @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      @prefix owl: <http://www.w3.org/2002/07/owl#> .
      @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
      """;
  static final String TYPE = "Content-Type";

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final AtomicInteger NAMES = new AtomicInteger();

  /** An answer. */
  record Reply(int status, HttpHeaders headers, byte[] bytes) {
    Reply is(int expected) {
      assertThat(status).as(text()).isEqualTo(expected);
      if (expected >= 400) {
        assertThat(header(TYPE)).startsWith("application/problem+json");
        assertThat(number("status")).isEqualTo(expected);
      }
      return this;
    }

    String text() {
      return new String(bytes, UTF_8);
    }

    String header(String name) {
      return headers.firstValue(name).orElse("");
    }

    /** The JSON at a path such as {@code patch.added}; the empty path is all of it. */
    JsonElement at(String path) {
      JsonElement json = JsonParser.parseString(text());
      for (String field : path.isEmpty() ? new String[0] : path.split("\\.")) {
        json =
            json.isJsonArray()
                ? json.getAsJsonArray().get(Integer.parseInt(field))
                : json.getAsJsonObject().get(field);
        assertThat(json).as("%s in %s", path, text()).isNotNull();
      }
      return json;
    }

    String string(String path) {
      return at(path).getAsString();
    }

    long number(String path) {
      return at(path).getAsLong();
    }

    List<String> strings(String path) {
      return at(path).getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
    }

    List<String> triples(String path) {
      return strings(path).stream().map(Client::brief).toList();
    }
  }

  /** A line of N-Triples by its local names. */
  static String brief(String line) {
    return line.replaceAll("<[^> ]*[#/]([^>#/]*)>", "$1").replaceFirst(" \\.$", "");
  }

  static String freshPath() {
    return "/kbs/kb" + NAMES.incrementAndGet();
  }

  /** Makes a knowledge base of some Turtle, and gives its path. */
  String kb(String turtle) {
    String path = freshPath();
    put(path, PREFIXES + turtle, TYPE, "text/turtle").is(201);
    return path;
  }

  Reply add(String kb, String query, String turtle, String... headers) {
    return post(
        kb + "/changes" + query, HttpReplies.GSON.toJson(Map.of("add", List.of(turtle))), headers);
  }

  long version(String kb) {
    return get(kb).is(200).number("version");
  }

  List<String> lines(String graph) {
    return get(graph, "Accept", "application/n-triples").is(200).text().lines().toList();
  }

  List<String> triples(String graph) {
    return lines(graph).stream().map(Client::brief).toList();
  }

  Reply get(String path, String... headers) {
    return send("GET", path, BodyPublishers.noBody(), headers);
  }

  Reply delete(String path, String... headers) {
    return send("DELETE", path, BodyPublishers.noBody(), headers);
  }

  Reply post(String path, String body, String... headers) {
    return send("POST", path, BodyPublishers.ofString(body), headers);
  }

  Reply put(String path, String body, String... headers) {
    return put(path, body.getBytes(UTF_8), headers);
  }

  Reply put(String path, byte[] body, String... headers) {
    return send("PUT", path, BodyPublishers.ofByteArray(body), headers);
  }

  Reply send(String method, String path, BodyPublisher body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + path))
            .method(method, body)
            .timeout(Duration.ofMinutes(2));
    if (headers.length > 0) {
      request.headers(headers);
    }
    try {
      HttpResponse<byte[]> response = HTTP.send(request.build(), BodyHandlers.ofByteArray());
      return new Reply(response.statusCode(), response.headers(), response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Asks until the answer is the awaited one. */
  Reply poll(String path, Predicate<Reply> awaited) {
    Deadline deadline = Deadline.after(Duration.ofMinutes(1));
    Reply reply = get(path);
    while (!awaited.test(reply)) {
      assertThat(deadline.expired()).as("still %s", reply.text()).isFalse();
      LockSupport.parkNanos(10_000_000);
      reply = get(path);
    }
    return reply;
  }
}
