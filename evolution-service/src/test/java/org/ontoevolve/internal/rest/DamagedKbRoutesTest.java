package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.HistoryEntry;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.StoreLocation;

class DamagedKbRoutesTest {
  private static final String[] TOKEN = {"Authorization", "Bearer a-long-enough-secret"};
  private static final String TURTLE = "<urn:a> <urn:b> <urn:c> .";

  @TempDir private Path data;

  @Test
  void damageIsNamedAndContainedUntilItsKnowledgeBaseIsDeleted() throws IOException, SQLException {
    damageTwoOfThree();
    List<String> log = new CopyOnWriteArrayList<>();
    try (RunningServer server =
        RunningServer.start(
            new ServerSettings(
                InetAddress.getLoopbackAddress(),
                0,
                StoreLocation.folder(data),
                BearerTokens.parse("ci write a-long-enough-secret", "tokens"),
                List.of(),
                Servers.LIMITS,
                log::add))) {
      Client client = new Client(server.url());
      assertThat(log).singleElement().asString().contains("lost: set aside as damaged");

      client.get("/kbs/altered", TOKEN).is(200);
      client.get("/kbs/altered/versions/2", TOKEN).is(500);
      assertThat(client.get("/kbs/altered/graph", TOKEN).is(500).string("detail"))
          .contains("fails its checksum", "restore FILE --kb altered", "DELETE /kbs/altered");
      client.put("/kbs/lost", TURTLE, TOKEN).is(500);
      client.add("/kbs/whole", "", TURTLE, TOKEN).is(200);

      Client.Reply list = client.get("/kbs", TOKEN).is(200);
      assertThat(list.string("1.name")).isEqualTo("lost");
      assertThat(list.number("1.version")).isZero();
      assertThat(list.string("1.damaged")).isEqualTo("its file kb.sqlite is missing");
      assertThat(list.at("2").toString()).isEqualTo("{\"name\":\"whole\",\"version\":3}");
      assertThat(
              client
                  .get("/actuator/health", TOKEN)
                  .is(200)
                  .at("components.knowledgeBases.details.damaged")
                  .getAsJsonObject()
                  .keySet())
          .containsExactly("altered", "lost");
      assertThat(client.get("/actuator/health").is(200).text()).doesNotContain("lost");
      client.get("/actuator/health/readiness").is(200);
      assertThat(client.get("/backup", TOKEN).is(200).header("Backup-Left-Out"))
          .contains("altered", "lost");
      assertThat(log).filteredOn(line -> line.contains("set aside as damaged")).hasSize(2);
      assertThat(log).noneMatch(line -> line.startsWith("error"));
      assertThat(fileOf("altered")).exists();

      client.delete("/kbs/lost", TOKEN).is(204);
      client.delete("/kbs/altered", TOKEN).is(204);
      client.put("/kbs/altered", TURTLE, TOKEN).is(201);
      assertThat(client.get("/kbs", TOKEN).text()).doesNotContain("damaged", "lost");
    }
  }

  private void damageTwoOfThree() throws IOException, SQLException {
    try (KbStore store = KbStore.open(data)) {
      for (String name : List.of("altered", "lost", "whole")) {
        store
            .create(name, Document.of(List.of(), Map.of()), HistoryEntry.of("create", "", ""))
            .commit(Patch.EMPTY, HistoryEntry.of("change", "", ""));
      }
    }
    Files.delete(fileOf("lost"));
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + fileOf("altered"));
        Statement statement = connection.createStatement()) {
      statement.execute("UPDATE kb_version SET report = patch WHERE number = 2");
    }
  }

  private Path fileOf(String name) throws IOException {
    try (Stream<Path> folders = Files.list(data.resolve("databases"))) {
      return folders
          .filter(folder -> folder.getFileName().toString().startsWith(name))
          .findFirst()
          .orElseThrow()
          .resolve("kb.sqlite");
    }
  }
}
