package org.ontoevolve.release;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.ontoevolve.internal.cli.Main;

/**
 * {@code ontoevolve serve} on a free port of the loopback address.
 *
 * <p>A request is written as {@code METHOD PATH | Header: value | < body}, where a body may be
 * {@code @FILE}. In the path, {@code {preview}} and {@code {job}} stand for the latest ones made.
 */
final class ServerProcess implements AutoCloseable {
  private static final List<String> HEADERS = List.of("ETag", "Location", "Retry-After");

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process process;
  private final String url;
  private String preview = "";
  private String job = "";

  ServerProcess(Path data, String... options) throws IOException {
    Path log = Files.createTempFile(data.getParent(), "server", ".log");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of("serve", "--port", "0", "--data", data.toString()));
    command.addAll(List.of(options));
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(log.toFile());
    builder.environment().remove("ONTOEVOLVE_TOKENS");
    process = builder.start();
    String greeting = process.inputReader().readLine();
    if (greeting == null || !greeting.contains("http://")) {
      process.destroyForcibly();
      throw new AssertionError("The server did not start: " + greeting + Files.readString(log));
    }
    url = greeting.substring(greeting.indexOf("http://"));
  }

  HttpResponse<String> send(String request) throws IOException, InterruptedException {
    String[] parts = request.split(" \\| ");
    String[] start = parts[0].replace("{preview}", preview).replace("{job}", job).split(" ");
    HttpRequest.Builder builder =
        HttpRequest.newBuilder(URI.create(url + start[1])).timeout(Duration.ofMinutes(2));
    String body = "";
    for (String part : List.of(parts).subList(1, parts.length)) {
      if (part.startsWith("< @")) {
        body += Files.readString(Recording.PROJECT.resolve(part.substring(3)));
      } else if (part.startsWith("< ")) {
        body += part.substring(2).replace("\\n", "\n");
      } else {
        String[] header = part.split(": ", 2);
        builder.header(header[0], header[1]);
      }
    }
    builder.method(start[0], BodyPublishers.ofString(body));
    return client.send(builder.build(), BodyHandlers.ofString());
  }

  /** Sends a request, and describes the answer. A job that it starts is waited for. */
  Set<String> play(String request, AnswerDescription description)
      throws IOException, InterruptedException {
    HttpResponse<String> response = send(request);
    String type = response.headers().firstValue("Content-Type").orElse("none").split(";")[0];
    Set<String> answer = new TreeSet<>(Set.of("HTTP " + response.statusCode(), "HTTP " + type));
    HEADERS.stream()
        .filter(header -> response.headers().firstValue(header).isPresent())
        .forEach(header -> answer.add("HTTP header " + header));
    if (type.equals("text/event-stream")) {
      answer.addAll(events(response.body(), description));
    } else if (!type.endsWith("json")) {
      answer.addAll(description.ofText(response.body()));
    } else {
      JsonElement json = JsonParser.parseString(response.body());
      if (response.statusCode() == 202) {
        job = json.getAsJsonObject().get("id").getAsString();
        // How far the job has got is a matter of timing.
        List.of("progress", "report", "problem").forEach(json.getAsJsonObject()::remove);
        awaitJob(response);
      } else if (json.isJsonObject() && json.getAsJsonObject().has("preview")) {
        preview = json.getAsJsonObject().get("preview").getAsString();
      }
      answer.addAll(description.ofJson("$", json.toString()));
    }
    return answer;
  }

  private void awaitJob(HttpResponse<String> accepted) throws IOException, InterruptedException {
    String request =
        "GET " + URI.create(accepted.headers().firstValue("Location").orElseThrow()).getPath();
    for (String token : accepted.request().headers().allValues("Authorization")) {
      request += " | Authorization: " + token;
    }
    while (JsonParser.parseString(send(request).body()).getAsJsonObject().has("progress")) {
      Thread.sleep(20);
    }
  }

  private static Set<String> events(String stream, AnswerDescription description) {
    Set<String> lines = new TreeSet<>();
    String name = "message";
    for (String line : stream.lines().toList()) {
      if (line.startsWith("event:")) {
        name = line.substring("event:".length()).strip();
      } else if (line.startsWith("data:")) {
        lines.addAll(description.ofJson("event " + name, line.substring("data:".length())));
      }
    }
    return lines;
  }

  @Override
  public void close() throws InterruptedException {
    process.destroy();
    if (!process.waitFor(1, TimeUnit.MINUTES)) {
      process.destroyForcibly().waitFor();
    }
  }
}
