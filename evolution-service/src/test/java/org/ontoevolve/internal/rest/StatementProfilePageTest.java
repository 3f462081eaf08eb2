package org.ontoevolve.internal.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Chromium.class)
class StatementProfilePageTest {
  private final Client client = Servers.shared();

  @BeforeAll
  static void needsBrowser() {
    Chromium.assumeInstalled();
  }

  @Test
  void anElOntologyIsRepairedInPartAndALockIsOpened(Curator curator) {
    String turtle =
        ":A owl:disjointWith :B . :X rdfs:subClassOf :A, :B . :Void owl:equivalentClass owl:Nothing .";
    curator.open(client.url());
    curator.upload("clash.ttl", (Client.PREFIXES + turtle).getBytes(UTF_8), "el");
    curator.sees("2 violations");
    curator.click("Preview a repair");
    curator.sees("1 violation will remain");
    curator.click("Apply the repair");
    curator.sees("Applied as version 2");

    curator.open(curator.kb(), "change");
    curator.paste("create edge :A is_a :B");
    curator.sees("needs a side-effect that is locked");
    curator.click("Allow side-effects on axioms");
    curator.seesEdits("Side-effects", "−A shares no instance with B");
    curator.click("Apply the change");
    curator.sees("Applied as version 3");
    assertThat(client.triples(curator.kb() + "/graph")).contains("A subClassOf B");
  }
}
