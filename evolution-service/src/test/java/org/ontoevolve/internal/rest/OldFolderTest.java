package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.format1.OldStores;

class OldFolderTest {
  @Test
  void itIsUpgradedAtTheStartAndABackupNamesWhatItLacks(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path data = OldStores.folder(folder.resolve("data"));
    Files.delete(OldStores.file(data, "SPO.dat"));
    try (RunningServer server = Servers.start(data, BearerTokens.NONE, Servers.LIMITS)) {
      HttpResponse<Path> backup =
          HttpClient.newHttpClient()
              .send(
                  HttpRequest.newBuilder(URI.create(server.url() + "/backup")).build(),
                  HttpResponse.BodyHandlers.ofFile(folder.resolve("backup")));

      assertThat(backup.headers().firstValue("Backup-Left-Out")).contains(OldStores.KILLED);
      assertThat(KbStore.restore(backup.body(), folder.resolve("new"))).containsExactly("other");
    }
  }
}
