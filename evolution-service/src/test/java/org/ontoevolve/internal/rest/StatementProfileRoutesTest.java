package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.internal.rest.Client.Reply;

class StatementProfileRoutesTest {
  private static final String ORGANS =
      ":Cell owl:disjointWith :Organ . :Neuron rdfs:subClassOf :Cell . :Heart rdfs:subClassOf :Organ . :Organ rdfs:subClassOf :Part .";
  private static final String SLIP = ":Neuron rdfs:subClassOf :Heart";

  private final Client client = Servers.shared();

  private static String kb(Client client, String profile, String turtle) {
    String path = Client.freshPath();
    client.put(path + "?profile=" + profile, Client.PREFIXES + turtle).is(201);
    return path;
  }

  @Test
  void autoIsResolvedOnceAndOutlivesARestart(@TempDir Path data) {
    String kb;
    try (RunningServer first = Servers.start(data, BearerTokens.NONE, Servers.LIMITS)) {
      Client before = new Client(first.url());
      kb = kb(before, "auto", ORGANS);
      before.put(kb, Client.PREFIXES + ":A rdfs:subClassOf :B .").is(200);
      before.put(kb, Client.PREFIXES + ORGANS).is(200);
    }
    try (RunningServer second = Servers.start(data, BearerTokens.NONE, Servers.LIMITS)) {
      Client after = new Client(second.url());
      assertThat(after.get(kb + "?version=2").string("profile")).isEqualTo("el");
      assertThat(after.add(kb, "", SLIP).is(200).triples("patch.deleted"))
          .containsExactly("Neuron subClassOf Cell");
      assertThat(after.get(kb + "/violations").string("valid")).isEqualTo("true");
    }
  }

  @Test
  void aLockIsNamedAndAllowOpensIt() {
    String kb = kb(client, "el", ":A owl:disjointWith :B .");
    Reply refused = client.add(kb, "", ":A rdfs:subClassOf :B").is(409);
    assertThat(refused.string("refusal.reason")).isEqualTo("lock");
    assertThat(refused.string("detail")).contains("allow=axioms");
    client.add(kb, "?allow=nothing", ":A rdfs:subClassOf :B").is(400);
    assertThat(
            client.add(kb, "?allow=terms,axioms", ":A rdfs:subClassOf :B").is(200).number("level"))
        .isEqualTo(23);
  }

  @Test
  void aPartialRepairIsCommittedAndItsViolationsCannotBeRestored() {
    String kb = kb(client, "el", ORGANS + SLIP + " . :Void owl:equivalentClass owl:Nothing .");
    assertThat(client.post(kb + "/repair", "").is(200).string("status")).isEqualTo("partial");
    assertThat(client.version(kb)).isEqualTo(2);
    client.add(kb, "", ":Lung rdfs:subClassOf :Organ").is(200);
    client.post(kb + "/versions/2/restore", "").is(200);
    assertThat(client.post(kb + "/versions/1/restore", "").is(409).text()).contains("Neuron");
  }

  @Test
  void anotherProfileOrConstraintMayBringNoViolation() {
    String kb = kb(client, "rdfs", ORGANS + SLIP + " .");
    client.put(kb + "/constraints?profile=el", "").is(409);
    client.put(kb + "/constraints?profile=auto&repair=true", "").is(200);
    assertThat(client.get(kb).string("profile")).isEqualTo("el");
    client.put(kb + "/constraints", "constraint flat: subClassOf(A,B) -> false.").is(409);
  }

  @Test
  void readingRoutesWorkAndShowImpliedFactsOnRequest() {
    String kb = kb(client, "el", ORGANS);
    assertThat(client.get(kb + "/terms?search=Heart").is(200).number("total")).isEqualTo(1);
    assertThat(client.triples(kb + "/graph?implied=true")).contains("Heart subClassOf Part");
    assertThat(
            client
                .post(
                    kb + "/sparql?implied=true",
                    "ASK { :Heart rdfs:subClassOf :Part }",
                    Client.TYPE,
                    "application/sparql-query")
                .string("boolean"))
        .isEqualTo("true");
    assertThat(client.get(kb + "/violations", "Accept", "text/turtle").is(200).text())
        .contains("conforms true");
  }

  @Test
  void anUploadWhoseStanzasWouldBeFusedIsRefusedUnderObo() {
    String twice = "[Term]\nid: X:1\nname: a\n\n[Term]\nid: X:1\nname: b\n";
    assertThat(client.put(Client.freshPath() + "?profile=auto", twice).is(400).string("detail"))
        .contains("line 2 and line 6");
  }
}
