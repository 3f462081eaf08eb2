package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.rest.Client.PREFIXES;

import java.util.List;
import org.junit.jupiter.api.Test;

class ImportRoutesTest {
  private static final String UPPER =
      "<urn:upper> a owl:Ontology . :Animal a owl:Class; rdfs:label \"beast\"; owl:disjointWith :Plant . :Plant a owl:Class .";
  private static final String OWN =
      "<urn:own> a owl:Ontology; owl:imports <urn:upper> . :Whale a owl:Class; rdfs:subClassOf :Animal .";

  private final Client client = Servers.shared();

  private String own() {
    String kb = Client.freshPath();
    assertThat(client.put(kb + "?profile=el", PREFIXES + OWN).is(201).string("unchecked.0.kind"))
        .isEqualTo("import");
    return kb;
  }

  @Test
  void anImportCountsButNeverChangesOrShows() {
    String kb = own();
    List<String> graph = client.lines(kb + "/graph");
    assertThat(client.put(kb + "/imports", PREFIXES + UPPER).is(200).strings("missing")).isEmpty();
    assertThat(client.get(kb + "/violations").strings("unchecked")).isEmpty();
    assertThat(client.get(kb + "/terms?search=beast").number("total")).isEqualTo(1);
    assertThat(client.get(kb + "/imports?iri=urn:upper").text()).contains("beast");
    client.post(kb + "/changes", "{\"delete\": [\":Animal owl:disjointWith :Plant\"]}").is(400);
    assertThat(client.lines(kb + "/graph")).isEqualTo(graph);
    assertThat(client.get(kb + "/graph?implied=true").text()).doesNotContain("beast");
    assertThat(client.get(kb + "/source").text()).isEqualTo(PREFIXES + OWN);
    assertThat(client.get(kb).number("triples")).isEqualTo(graph.size());

    client.put(kb + "/constraints", "").is(200);
    assertThat(client.add(kb, "", ":Whale rdfs:subClassOf :Plant").is(200).triples("patch.deleted"))
        .containsExactly("Whale subClassOf Animal");
    assertThat(client.put(kb, PREFIXES + OWN + ":Whale rdfs:subClassOf :Plant .").string("status"))
        .isEqualTo("invalid");
    assertThat(client.delete(kb + "/imports?iri=urn:upper").is(200).strings("missing"))
        .containsExactly("urn:upper");
    assertThat(client.get(kb + "/violations?version=4").string("status")).isEqualTo("invalid");
    client.delete(kb + "/imports?iri=urn:upper").is(404);
  }

  @Test
  void anotherKnowledgeBaseIsImportedAsItWas() {
    String kb = own();
    String upper = client.kb(UPPER);
    Client.Reply put =
        client.put(kb + "/imports?from=" + upper.substring("/kbs/".length()), "").is(200);
    assertThat(put.string("ontologies.0.from")).isEqualTo(upper + "/versions/1");
    client.delete(upper).is(204);
    client.add(kb, "", "<urn:own> owl:imports <urn:more>").is(200);
    assertThat(client.get(kb + "/imports").strings("missing")).containsExactly("urn:more");
    assertThat(client.get(kb + "/terms?search=beast&version=2").number("total")).isEqualTo(1);
    client.put(kb + "/imports?from=absent", "").is(404);
    client.put(kb + "/imports", "").is(400);
  }
}
