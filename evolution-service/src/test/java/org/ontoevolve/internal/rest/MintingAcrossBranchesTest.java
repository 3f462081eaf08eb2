package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.rest.Client.TYPE;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MintingAcrossBranchesTest {
  private final Client client = Servers.shared();
  private final String kb = client.kb(":T01 a rdfs:Class . :T02 a rdfs:Class .");

  private Client.Reply create(String query) {
    return client.post(kb + "/changes?" + query, "create class AUTOID:1", TYPE, "text/kgcl");
  }

  private static String minted(Client.Reply reply) {
    return reply.is(200).string("minted.AUTOID:1").replace("http://example.org/", "");
  }

  private void branch(String name) {
    client.put(kb + "/branches/" + name, "").is(201);
  }

  @Test
  void whatAnyBranchHasOrHadIsNeverMinted() {
    branch("gone");
    branch("living");
    client.add(kb, "?branch=gone", ":T03 a rdfs:Class").is(200);
    client.delete(kb + "/branches/gone").is(204);
    assertThat(minted(create("branch=living"))).isEqualTo("T04");
    assertThat(minted(create(""))).isEqualTo("T05");
    client.post(kb + "/changes", "{\"delete\": [\":T05\"]}").is(200);
    assertThat(minted(create(""))).isEqualTo("T06");
  }

  @Test
  void branchesThatMintAtOnceGetDifferentIdentifiers() {
    IntStream.range(0, 4).forEach(at -> branch("b" + at));
    List<CompletableFuture<String>> all =
        IntStream.range(0, 12)
            .mapToObj(
                at ->
                    CompletableFuture.supplyAsync(
                        () -> minted(create("branch=b" + at % 4)),
                        work -> new Thread(work).start()))
            .toList();
    assertThat(all.stream().map(CompletableFuture::join)).doesNotHaveDuplicates();
  }

  @Test
  void aPreviewHoldsItsIdentifierOnlyWhileItCanBeCommitted() {
    branch("other");
    assertThat(minted(create("dryRun=true"))).isEqualTo("T03");
    Client.Reply preview = create("dryRun=true");
    assertThat(minted(preview)).isEqualTo("T03");
    assertThat(minted(create("branch=other&dryRun=true"))).isEqualTo("T04");
    assertThat(minted(client.post(kb + "/previews/" + preview.string("preview") + "/commit", "")))
        .isEqualTo("T03");
    client.add(kb, "?branch=other", ":Other a rdfs:Class").is(200);

    Client.Reply overtaken = create("dryRun=true");
    assertThat(minted(overtaken)).isEqualTo("T04");
    client.add(kb, "?branch=other", ":T04 a rdfs:Class").is(200);
    client.post(kb + "/previews/" + overtaken.string("preview") + "/commit", "").is(412);
  }

  @Test
  void rangesAreKeptAndChosenByName() {
    String ranges = "# Who mints what\r\nPlant team: 10-19\r\nanimals 20-29\r\n";
    assertThat(client.put(kb + "/id-ranges", ranges).is(200).string("ranges.0.name"))
        .isEqualTo("Plant team");
    assertThat(client.get(kb + "/id-ranges", "Accept", "text/plain").text())
        .isEqualToNormalizingNewlines(ranges);
    assertThat(minted(create("idRange=animals"))).isEqualTo("T20");
    assertThat(create("idRange=fungi").is(400).string("detail")).contains("Plant team; animals");
    assertThat(client.put(kb + "/id-ranges", "a 1-5\nb 9-7").is(400).string("detail"))
        .contains("line 2");
    client
        .put(
            kb + "/id-ranges",
            """
            Prefix: idrange: <urn:range:>
            Prefix: allocatedto: <http://purl.obolibrary.org/obo/IAO_0000597>
            Ontology: <urn:ranges>
            AnnotationProperty: allocatedto:
            Datatype: idrange:1
                Annotations: allocatedto: "fungi"
                EquivalentTo: xsd:integer[>= 30 , < 40]
            """)
        .is(200);
    assertThat(minted(create("idRange=fungi"))).isEqualTo("T30");
  }
}
