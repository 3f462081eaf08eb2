package org.ontoevolve.internal.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.rdf.Fixtures.xml;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.RdfReader;

class ExternalContentTest {
  private static final String USE =
      "<rdf:Description rdf:about='urn:x:a'><ex:p>&e;</ex:p></rdf:Description>";

  @Test
  void nothingIsFetched() throws IOException {
    AtomicInteger requests = new AtomicInteger();
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.sendResponseHeaders(404, -1);
          exchange.close();
        });
    server.start();
    try {
      assertRefused("http://127.0.0.1:" + server.getAddress().getPort() + "/x");
    } finally {
      server.stop(0);
    }
    assertThat(requests).hasValue(0);
  }

  @Test
  void noOtherFileIsOpened(@TempDir Path folder) throws IOException {
    assertRefused(
        Files.writeString(folder.resolve("other"), "{\"@context\": {}}").toUri().toString());
  }

  @Test
  void anEntityBombIsRefused() {
    StringBuilder entities = new StringBuilder("<!ENTITY e0 'ha'>");
    for (int level = 1; level < 10; level++) {
      entities.append("<!ENTITY e" + level + " '" + ("&e" + (level - 1) + ";").repeat(10) + "'>");
    }
    assertThatThrownBy(() -> parse(xml("<!DOCTYPE r [" + entities + "<!ENTITY e '&e9;'>]>", USE)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("entities expand");
  }

  @Test
  void aLargeFileMayUseItsEntitiesOften() {
    String text = xml("<!DOCTYPE r [<!ENTITY e 'x'>]>", USE.replace("&e;", "&e;".repeat(100_000)));
    assertThat(parse(text).quad(0).getObject().getLiteralLexicalForm()).hasSize(100_000);
  }

  private static void assertRefused(String url) {
    String literal = "<!DOCTYPE r [<!ENTITY e SYSTEM '" + url + "'>]><r>&e;</r>";
    assertThat(Fixtures.turtle(":a :p \"" + literal + "\"^^rdf:XMLLiteral .").size()).isOne();
    for (String text :
        List.of(
            xml("<!DOCTYPE r [<!ENTITY e SYSTEM '" + url + "'>]>", USE),
            xml("<!DOCTYPE r [<!ENTITY % p SYSTEM '" + url + "'> %p;]>", USE),
            xml("<!DOCTYPE r SYSTEM '" + url + "'>", USE),
            "{\"@context\": \"" + url + "\", \"name\": 1}",
            "{\"@context\": {\"@version\": 1.1, \"@import\": \"" + url + "\"}, \"name\": 1}")) {
      assertThatThrownBy(() -> parse(text))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("line 1", url, "never fetched");
    }
  }

  private static Document parse(String text) {
    return RdfReader.parse(text, "input", warning -> {});
  }
}
