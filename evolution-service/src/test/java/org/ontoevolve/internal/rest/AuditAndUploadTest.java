package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.rest.Client.PREFIXES;

import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AuditAndUploadTest {
  private final Client client = Servers.shared();

  private static String chain(int classes) {
    return IntStream.range(1, classes)
        .mapToObj(at -> ":c%d rdfs:subClassOf :c%d .\n".formatted(at, at - 1))
        .collect(Collectors.joining("", PREFIXES, ""));
  }

  @Test
  void whatTheStoreHeldIsNotChangedByAVersionThatIsDatedBack() {
    String kb = client.kb(":a a :A .");
    client.add(kb, "", ":b a :A").is(200);
    Instant then = Instant.now();
    assertThat(client.version(kb + "?heldAt=" + then)).isEqualTo(2);
    client.add(kb, "?effective=2001-01-01", ":c a :A").is(200);
    assertThat(client.version(kb + "?at=" + then)).isEqualTo(3);
    assertThat(client.version(kb + "?heldAt=" + Instant.now())).isEqualTo(3);
    assertThat(client.version(kb + "?heldAt=" + then)).isEqualTo(2);
    assertThat(client.version(kb + "?at=2002-01-01&heldAt=" + Instant.now())).isEqualTo(3);
    client.get(kb + "?at=2002-01-01&heldAt=" + then).is(404);
    client.get(kb + "?heldAt=2002-01-01").is(404);
    client.get(kb + "?heldAt=" + Instant.now().plusSeconds(3600)).is(400);
  }

  @Test
  void tablesEscapeFormulasOnlyOnRequest() {
    String query =
        client.kb(":a :p \"=1+1\", \"@x\"@en, -5, \"a=b\" .")
            + "/sparql?query=SELECT%20?o%7B?s%20:p%20?o%7D";
    assertThat(client.get(query + "&format=csv").text().lines()).contains("=1+1", "@x");
    assertThat(client.get(query + "&format=csv&escapeFormulas=true").text().lines())
        .containsExactlyInAnyOrder("o", "'=1+1", "'@x", "-5", "a=b");
    assertThat(client.get(query + "&format=tsv&escapeFormulas=true").text().lines())
        .contains("\"'=1+1\"", "\"'@x\"@en", "-5");
  }

  @Test
  void anUploadHasATimeLimit() {
    String kb = Client.freshPath();
    assertThat(client.put(kb + "?timeLimit=0.000001", chain(300)).is(503).string("detail"))
        .contains("async=true");
    client.get(kb).is(404);
  }

  @Test
  void anUploadCanBeAJobAndBeCancelled() {
    String kb = Client.freshPath();
    assertThat(client.delete(job(kb, chain(6000))).string("state")).isEqualTo("cancelled");
    client.get(kb).is(404);
    for (int version = 1; version <= 2; version++) {
      assertThat(
              client
                  .poll(job(kb, chain(3)), reply -> !reply.text().contains("progress"))
                  .number("report.version"))
          .isEqualTo(version);
    }
    assertThat(client.delete(job(kb, chain(6000))).string("state")).isEqualTo("cancelled");
    assertThat(client.version(kb)).isEqualTo(2);
  }

  private String job(String kb, String file) {
    return client.put(kb + "?async=true", file).is(202).header("Location");
  }
}
