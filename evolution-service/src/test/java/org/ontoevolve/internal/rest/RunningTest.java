package org.ontoevolve.internal.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ontoevolve.internal.cli.Main;
import org.ontoevolve.internal.rest.Client.Reply;
import org.ontoevolve.internal.store.KbStore;

@Timeout(120)
class RunningTest {
  private final Client client = Servers.shared();

  @Test
  void otherSitesPagesAreRefused() {
    String kb = client.kb(":x a :A .");
    for (String origin :
        List.of(
            "https://other.example",
            "null",
            "http://127.0.0.1:1",
            client.url() + ".other.example")) {
      client.add(kb, "", ":y a :A", "Origin", origin).is(403);
      client.get(kb, "Origin", origin).is(403);
    }
    client.get(kb, "Sec-Fetch-Site", "cross-site", "Sec-Fetch-Dest", "script").is(403);
    client.get(kb, "Sec-Fetch-Site", "cross-site", "Sec-Fetch-Dest", "document").is(200);
    assertThat(client.add(kb, "", ":z a :A", "Origin", client.url()).is(200).number("version"))
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "other.example, 403",
    "localhost.other.example:80, 403",
    "127.0.0.1.other.example, 403",
    "LOCALHOST:9, 200",
    "[::1]:9, 200",
    "proxy.example, 200"
  })
  void onlyTheServersOwnNamesPassAsHost(String host, int status) throws IOException {
    URI server = URI.create(client.url());
    // Java's HTTP client does not let its caller set this header.
    try (Socket socket = new Socket(server.getHost(), server.getPort())) {
      socket
          .getOutputStream()
          .write(
              ("GET /kbs HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                  .getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 " + status);
    }
  }

  @Test
  void theOpenApiDescriptionHasTheRoutesWithTheirParameters() {
    Reply api = client.get("/v3/api-docs").is(200);
    assertThat(api.at("paths").getAsJsonObject().keySet())
        .contains("/kbs", "/kbs/{name}", "/kbs/{name}/graph", "/kbs/{name}/versions/{n}/restore");
    assertThat(api.at("paths./kbs/{name}/changes.post").toString())
        .contains("\"dryRun\"", "If-Match", "application/rdf-patch", "\"409\"")
        .doesNotContain("\"call\"");
  }

  @Test
  void theOpenApiPageLoadsAllItsPartsFromTheServerItself() {
    Reply page = client.get(client.get("/swagger-ui.html").is(302).header("Location")).is(200);
    assertThat(page.header("Content-Security-Policy"))
        .contains("default-src 'none'", "script-src 'self';");
    List<String> parts =
        Pattern.compile("(?:src|href)=\"(?:\\./)?([^\"]+)\"")
            .matcher(page.text())
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(parts)
        .contains("swagger-ui-bundle.js")
        .allSatisfy(part -> client.get("/swagger-ui/" + part).is(200));
    assertThat(client.get("/swagger-ui/swagger-initializer.js").text())
        .contains("/v3/api-docs")
        .doesNotContain("https://");
    assertThat(client.get("/").header("Content-Security-Policy"))
        .contains("default-src 'none'")
        .doesNotContain("unsafe");
  }

  @Test
  void healthAndMetricsTellHowTheServerIs() {
    client.add(client.kb(":x a :A ."), "", ":y a :A").is(200);
    assertThat(client.get("/actuator/health").is(200).string("status")).isEqualTo("UP");
    assertThat(client.get("/actuator/prometheus").is(200).text())
        .contains(
            "jvm_memory_used_bytes",
            "uri=\"/kbs/{name}/changes\"",
            "ontoevolve_operations_seconds_count{result=\"committed\"}")
        .containsPattern("ontoevolve_kbs [1-9]");
    client.get("/actuator/env").is(404);
  }

  @Test
  void anOnlineBackupRestoresToAStoreWithTheHistory(@TempDir Path folder) throws IOException {
    String kb = client.kb(":x a :A .");
    client.add(kb, "?message=kept", ":y a :A").is(200);
    KbStore.restore(
        Files.write(folder.resolve("backup"), client.get("/backup").is(200).bytes()),
        folder.resolve("data"));
    try (KbStore store = KbStore.open(folder.resolve("data"))) {
      assertThat(store.find(kb.substring("/kbs/".length())).orElseThrow().version().message())
          .isEqualTo("kept");
    }
  }

  @Test
  void aBusyPortIsOneLineOfError(@TempDir Path folder) {
    String port = Integer.toString(URI.create(client.url()).getPort());
    assertThat(refusal("--port", port, "--data", folder.resolve("data").toString()))
        .contains("port " + port);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aLockedDataFolderIsOneLineOfError(@TempDir Path folder) {
    KbStore holder = KbStore.open(folder);
    try (holder) {
      assertThat(refusal("--port", "0", "--data", folder.toString()))
          .contains(folder.toString(), "in use");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--host, 0.0.0.0, needs tokens",
    "--port, 70000, 65535",
    "--max-upload, lots, size",
    "--max-queue, -1, from 0",
    "--time-limit, -1, seconds",
    "--tokens, absent.txt, absent.txt"
  })
  void aBadOptionIsOneLineOfError(String option, String value, String cause, @TempDir Path folder) {
    assertThat(refusal(option, value, "--data", folder.toString())).contains(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "ci write short, 16",
    "ci admin 0123456789abcdef, read|propose|write",
    "'# nobody', no token",
    "'a read 0123456789abcdef, b write 0123456789abcdef', twice"
  })
  void badTokensAreRefusedWithoutShowingThem(String text, String cause) {
    assertThatThrownBy(() -> BearerTokens.parse(text, "tokens"))
        .hasMessageContaining(cause)
        .hasMessageNotContainingAny("short", "0123");
  }

  private static String refusal(String... options) {
    StringWriter err = new StringWriter();
    String[] line = Stream.concat(Stream.of("serve"), Stream.of(options)).toArray(String[]::new);
    assertThat(Main.run(line, new PrintWriter(new StringWriter()), new PrintWriter(err)))
        .as(err.toString())
        .isEqualTo(2);
    assertThat(err.toString()).startsWith("error: ").hasLineCount(1);
    return err.toString();
  }
}
