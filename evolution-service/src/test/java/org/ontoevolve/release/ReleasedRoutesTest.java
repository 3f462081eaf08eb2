package org.ontoevolve.release;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Clients that were written for the release's server still work. See {@link Recording}. */
class ReleasedRoutesTest {
  private static ServerProcess server;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    Path tokens =
        Files.writeString(
            folder.resolve("tokens"),
            "editor write a-secret-for-writing\nguest read a-secret-for-reading\n");
    server =
        new ServerProcess(
            folder.resolve("data"), "--tokens", tokens.toString(), "--max-change", "4K");
  }

  @AfterAll
  static void stop() throws InterruptedException {
    server.close();
  }

  @Test
  void everyRouteKeepsItsMethodAndParameters() throws IOException, InterruptedException {
    JsonObject api =
        JsonParser.parseString(server.send("GET /v3/api-docs").body()).getAsJsonObject();
    Set<String> lines = new TreeSet<>();
    for (Map.Entry<String, JsonElement> path : api.getAsJsonObject("paths").entrySet()) {
      path.getValue()
          .getAsJsonObject()
          .asMap()
          .forEach(
              (method, operation) ->
                  describe(
                      method.toUpperCase(Locale.ROOT)
                          + " "
                          + path.getKey().replaceAll("\\{\\w+}", "*"),
                      operation.getAsJsonObject(),
                      lines));
    }
    Recording.assertKept("parameters.txt", lines);
  }

  @Test
  void everyRouteKeepsItsStatusesAndJsonFields() throws IOException, InterruptedException {
    Scenarios.replay("routes.txt", step -> server.play(signed(step), AnswerDescription.FIELDS));
  }

  private static String signed(String step) {
    return step.contains("Authorization: ")
        ? step
        : step + " | Authorization: Bearer a-secret-for-writing";
  }

  private static void describe(String route, JsonObject operation, Set<String> lines) {
    lines.add(route);
    if (operation.has("parameters")) {
      for (JsonElement element : operation.getAsJsonArray("parameters")) {
        JsonObject parameter = element.getAsJsonObject();
        String place = parameter.get("in").getAsString();
        if (!place.equals("path")) {
          lines.add(route + " " + place + " " + parameter.get("name").getAsString());
        }
      }
    }
  }
}
