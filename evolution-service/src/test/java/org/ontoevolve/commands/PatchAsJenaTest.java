package org.ontoevolve.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import org.apache.jena.rdfpatch.RDFPatchOps;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatchAsJenaTest extends Commands {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "A S P 'one' .\nZ .\nA S P 'two' .",
        "Z .\nTX .\nD S P 'old' .\nZ .\nTC .\nZ .",
        "H id <urn:x:1> .\nH 'prev' <urn:x:0> .\nTB .\nA S P 1 .\nTC .",
        "PA 'x' 'urn:x:' .\nPD 'x' .\nA S P 'a'@en . A S P true .",
        "TX .\nA S P 'no' .\nTA .\nTX .\nA S P 1.5 .\nTC ."
      })
  void aPatchGivesTheGraphThatJenaGives(String rows) {
    String patch =
        rows.replace(" S P ", " <urn:x:s> <http://www.w3.org/2000/01/rdf-schema#comment> ") + "\n";
    Path kb = kb("<urn:x:s> a rdfs:Class ; rdfs:comment 'old' .");
    Path out = folder.resolve("out.nt");
    DatasetGraph expected = RDFParser.source(kb).toDatasetGraph();
    RDFPatchOps.applyChange(expected, new ByteArrayInputStream(patch.getBytes(UTF_8)));

    Outcome outcome = evolve(kb, "--change", file("c.rdfp", patch), "--out", out);

    assertThat(outcome.exit()).as(outcome.err()).isZero();
    assertThat(RDFParser.source(out).toGraph().find().toList())
        .containsExactlyInAnyOrderElementsOf(expected.getDefaultGraph().find().toList());
  }
}
