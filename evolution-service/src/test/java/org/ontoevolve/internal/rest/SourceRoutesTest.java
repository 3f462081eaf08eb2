package org.ontoevolve.internal.rest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.rest.Client.PREFIXES;
import static org.ontoevolve.internal.rest.Client.TYPE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceRoutesTest {
  private static final String HEADER = "OntoEvolve-Source";
  private static final String OBO =
      """
      format-version: 1.2
      ontology: po

      [Term]
      id: PO:0000001
      name: plant

      [Term]
      id: PO:0000002
      name: shoot
      relationship: part_of PO:0000001 ! plant

      [Term]
      id: PO:0000003
      name: leaf
      def: "A flat organ." [PMID:1]
      relationship: part_of PO:0000002 ! shoot

      [Typedef]
      id: part_of
      name: part of
      """;
  private static final String LEAF = "PO:0000003";

  private final Client client = Servers.shared();

  private void kgcl(String kb, String query, String change) {
    client.post(kb + "/changes" + query, change, TYPE, "text/kgcl").is(200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "text/obo",
        "text/turtle",
        "application/rdf+xml",
        "text/owl-functional",
        "text/owl-manchester"
      })
  void onlyTheChangedLinesDifferAndAnInverseBringsBackTheBytes(String type) {
    String kb = Client.freshPath();
    client.put(kb, OBO).is(201);
    String comment =
        type.contains("xml") ? "<!-- kept -->" : type.contains("obo") ? "! kept" : "# kept";
    String file =
        (client.get(kb + "/graph", "Accept", type).text() + comment).replace("\n", "\r\n");
    client.put(kb, file).is(200);
    assertThat(client.get(kb + "/source").text()).isEqualTo(file);

    String relation = " <http://purl.obolibrary.org/obo/po#part_of> ";
    String leaf = "<http://purl.obolibrary.org/obo/PO_0000003>";
    String shoot = "<http://purl.obolibrary.org/obo/PO_0000002>";
    kgcl(kb, "", "rename " + leaf + " from 'leaf' to 'lamina'");
    Client.Reply renamed = client.get(kb + "/source").is(200);
    assertThat(renamed.header(TYPE)).startsWith(type);
    assertThat(renamed.header(HEADER)).isEqualTo("spliced");
    assertThat(renamed.text()).contains("lamina");
    assertThat(renamed.text().replace("lamina", "leaf")).isEqualTo(file);

    kgcl(kb, "", "delete edge " + leaf + relation + shoot);
    Client.Reply cut = client.get(kb + "/source").is(200);
    assertThat(cut.header(HEADER)).isEqualTo("spliced");
    assertThat(cut.text().length()).isLessThan(renamed.text().length());
    assertThat(cut.text()).endsWith(comment).contains("PMID:1");

    kgcl(kb, "", "create edge " + leaf + relation + shoot);
    assertThat(client.get(kb + "/source").text()).isEqualTo(renamed.text());
    assertThat(client.get(kb + "/source?version=1").text()).isEqualTo(OBO);
  }

  @Test
  void aBranchHasItsOwnChangesAndARestoreBringsBackTheOldFile() {
    String kb = Client.freshPath();
    client.put(kb, OBO).is(201);
    client.put(kb + "/branches/work", "").is(201);
    kgcl(kb, "?branch=work", "rename " + LEAF + " from 'leaf' to 'lamina'");
    client.put(kb, PREFIXES + ":A a owl:Class .").is(200);
    assertThat(client.get(kb + "/source?branch=work").text())
        .isEqualTo(OBO.replace("leaf", "lamina"));
    client.post(kb + "/versions/1/restore", "").is(200);
    assertThat(client.get(kb + "/source").text()).isEqualTo(OBO);
    client.get(kb + "/source", "If-None-Match", "\"3\"").is(304);
  }

  @Test
  void theEncodingStaysAndGzipGoes() throws IOException {
    String file = PREFIXES + "# café\n:A rdfs:label \"one\" .\n";
    String changed = file.replace("one", "two");
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
      out.write(file.getBytes(UTF_8));
    }
    assertThat(afterChange(zipped.toByteArray(), "application/gzip"))
        .isEqualTo(changed.getBytes(UTF_8));
    assertThat(afterChange(file.getBytes(ISO_8859_1), "text/turtle;charset=ISO-8859-1"))
        .isEqualTo(changed.getBytes(ISO_8859_1));
    assertThat(afterChange(("\uFEFF" + file).getBytes(UTF_16LE), "text/turtle"))
        .isEqualTo(("\uFEFF" + changed).getBytes(UTF_16LE));
  }

  private byte[] afterChange(byte[] file, String type) {
    String kb = Client.freshPath();
    client.put(kb, file, TYPE, type).is(201);
    kgcl(kb, "", "rename <http://example.org/A> from 'one' to 'two'");
    return client.get(kb + "/source").is(200).bytes();
  }

  @Test
  void aFallBackIsSaidInAHeader() {
    String kb = Client.freshPath();
    client.put(kb, "{\"@id\": \"urn:a\", \"@type\": \"urn:A\"}").is(201);
    client.add(kb, "", "<urn:b> a <urn:A>").is(200);
    Client.Reply rewritten = client.get(kb + "/source").is(200);
    assertThat(rewritten.header(HEADER)).isEqualTo("rewritten");
    assertThat(rewritten.header(HEADER + "-Note")).contains("whole file");

    String turtle = client.kb(":a a :A .");
    client.post(turtle + "/changes", "INSERT DATA { GRAPH <urn:g> { <urn:b> a <urn:A> } }").is(200);
    Client.Reply normal = client.get(turtle + "/source").is(200);
    assertThat(normal.header(HEADER)).isEqualTo("normal-form");
    assertThat(normal.header(TYPE)).startsWith("application/trig");
    assertThat(normal.text()).contains("<urn:g>");
  }
}
