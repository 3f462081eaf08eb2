package org.ontoevolve.commands;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.Change;
import org.ontoevolve.Constraints;
import org.ontoevolve.KnowledgeBase;
import org.ontoevolve.Result;
import org.ontoevolve.error.InputException;

class OutputTargetsTest extends Commands {
  private static final String AXIOMS = ":A a rdfs:Class . :B a rdfs:Class ; rdfs:subClassOf :A .";

  private List<Object[]> commandsThatWrite(Path target) {
    Path kb = kb(AXIOMS);
    Path other = rdf("other.ttl", ":x a :B .");
    return List.of(
        new Object[] {"diff", kb, other, "--patch", target},
        new Object[] {"revise", kb, "--new", other, "--patch", target},
        new Object[] {"evolve", kb, "--delete", ":B", "--patch", target},
        new Object[] {"evolve", kb, "--delete", ":B", "--emit-asp", target},
        new Object[] {"validate", kb, "--shacl-report", target},
        new Object[] {"dynamics", kb, other, "--export", target});
  }

  @Test
  void noCommandWritesAnythingElseOverAnOntology() throws IOException {
    Path keep = rdf("keep.ttl", ":a :b :c .");
    String before = Files.readString(keep);
    for (Object[] command : commandsThatWrite(keep)) {
      Outcome outcome = run(command);
      assertThat(outcome.exit()).isEqualTo(2);
      assertThat(outcome.err()).contains("keep.ttl", "would overwrite the ontology");
      assertThat(keep).hasContent(before);
    }
  }

  @Test
  void eachOutputMayReplaceAnEarlierOneWhateverItsName() {
    for (Object[] command : commandsThatWrite(folder.resolve("earlier.ttl"))) {
      for (int time = 0; time < 2; time++) {
        Outcome outcome = run(command);
        assertThat(outcome.exit()).as(outcome.err()).isZero();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# a licence\n\nPREFIX : <urn:x:>\n:a :b :c .",
        "<urn:x:a> <urn:x:b> <urn:x:c> .",
        "ex:a ex:b 'damaged",
        "<?xml version='1.0'?><Ontology/>",
        "{\"@id\": \"urn:x:a\"}",
        "date: 01:01:2020 00:00\n\n[Term]\nid: A:1",
        "Prefix(:=<urn:x:>)\nOntology()",
        "Prefix: : <urn:x:>\nClass: A",
        "% rules\n@facts\np(a).",
        "@prefix sh: <http://www.w3.org/ns/shacl#> . <urn:x:s> a sh:NodeShape ."
      })
  void anOntologyIsToldByItsContentInAnyEncoding(String text) throws IOException {
    Path kb = kb(AXIOMS);
    for (Path keep :
        List.of(file("keep.rdfp", text), Files.writeString(folder.resolve("wide"), text, UTF_16))) {
      assertThat(run("diff", kb, kb, "--patch", keep).err())
          .contains("would overwrite the ontology");
    }
  }

  @Test
  void theRefusalComesBeforeAnyInputIsRead() {
    Outcome outcome =
        evolve(folder.resolve("missing.ttl"), "--delete", ":B", "--patch", kb(AXIOMS));
    assertThat(outcome.err()).contains("would overwrite").doesNotContain("missing.ttl");
  }

  @Test
  void noOutputReplacesAChangeOrConstraintsOfItsRun() {
    Path change = file("change.rdfp", "TX .\nTC .\n");
    Path shapes = rdf("shapes.ttl", ":S a <http://www.w3.org/ns/shacl#NodeShape> .");
    assertThat(evolve(kb(AXIOMS), "--change", change, "--patch", change).err())
        .contains("--patch would overwrite the file of --change");
    assertThat(repair(kb(AXIOMS), "--constraints", shapes, "--out", shapes).err())
        .contains("--out would overwrite the file of --constraints");
  }

  @Test
  void twoOutputsDoNotShareAFileUnderTwoNames() throws IOException {
    Path out = folder.resolve("new.ttl");
    Path link = Files.createSymbolicLink(folder.resolve("link"), out);
    assertThat(repair(kb(AXIOMS), "--out", out, "--patch", link).err()).contains("would overwrite");
    assertThat(out).doesNotExist();
  }

  @Test
  void ifOneOutputCannotBeWrittenNoneIs() {
    Path kb = kb(AXIOMS + " :A <http://example.org/1> :B .");
    Path patch = folder.resolve("p.rdfp");
    Path program = folder.resolve("p.lp");
    Outcome outcome =
        repair(kb, "--out", folder.resolve("o.rdf"), "--patch", patch, "--emit-asp", program);
    assertThat(outcome.err()).contains("cannot write", "RDF/XML");
    assertThat(patch).doesNotExist();
    assertThat(program).doesNotExist();
  }

  @Test
  void theJavaApiIsHeldToTheSameRules() {
    Path kb = kb(AXIOMS);
    Path fresh = folder.resolve("fresh.ttl");
    Result result =
        KnowledgeBase.read(List.of(kb), Constraints.profile("rdfs"))
            .evolve(Change.empty().delete(":B"));
    assertThatThrownBy(() -> result.write(fresh, kb))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("would overwrite the ontology");
    assertThatThrownBy(() -> result.write(fresh, fresh))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("would overwrite the knowledge base");
    assertThat(fresh).doesNotExist();
  }
}
