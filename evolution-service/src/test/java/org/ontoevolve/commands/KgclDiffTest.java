package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.ontoevolve.Diff;
import org.ontoevolve.KgclTranslation;

class KgclDiffTest extends Commands {
  private static final String CLASSES =
      ":A a owl:Class ; rdfs:label 'a' . :B a owl:Class ; rdfs:label 'b' . :C a owl:Class . ";

  @Test
  void aBareOptionPrintsTheChangeWhereverItStands() {
    Path before = rdf("old.ttl", CLASSES + ":C < :A ; rdfs:label 'c' .");
    Path after = rdf("new.ttl", CLASSES + ":C < :B ; rdfs:label 'sea' .");
    Outcome outcome = run("diff", before, after, "--kgcl");

    assertThat(outcome.out())
        .contains("gives exactly")
        .endsWith("\n# sea (:C)\nrename :C from 'c' to 'sea'\nmove :C from :A to :B  # a; b\n");
    assertThat(run("diff", "--kgcl", before, after)).isEqualTo(outcome);
    assertThat(run("diff", "--kgcl", "-", before, after)).isEqualTo(outcome);
    assertThat(Diff.between(before, after).kgcl())
        .isEqualTo(new KgclTranslation(outcome.out(), true, ""));
    assertThat(run("diff", before, after, "--kgcl", "--json").err()).contains("name a file");
  }

  @Test
  void whatCannotBeSaidIsListedAndGivenAsAPatch() throws IOException {
    Path before = rdf("old.ttl", CLASSES);
    Path after =
        rdf("new.ttl", CLASSES + ":C < :B ; rdfs:seeAlso [ rdfs:label 'x\\ndelete :A' ] .");
    Path change = folder.resolve("change.kgcl");
    Path rest = folder.resolve("rest.rdfp");
    Path result = folder.resolve("result.ttl");

    assertThat(run("diff", before, after, "--kgcl", change, "--kgcl-rest", rest).out())
        .contains("As KGCL: 1 statement", "but for 2 differences");
    assertThat(Files.readAllLines(change))
        .filteredOn(line -> !line.isEmpty() && !line.startsWith("#"))
        .containsExactly("create edge :C is_a :B  # b");
    evolve(before, "--change", change, "--out", result);
    evolve(result, "--change", rest, "--out", result);
    assertThat(run("diff", result, after).out()).isEqualTo("No differences.\n");
  }

  @Test
  void aChangeThatBreaksTheDefaultProfileNamesOneThatAppliesIt() {
    Path before = rdf("old.ttl", CLASSES + ":A < :B .");
    Path after = rdf("new.ttl", CLASSES + ":A < :B . :B < :A .");

    assertThat(run("diff", before, after, "--kgcl").out())
        .contains("gives exactly", "create edge :B is_a :A")
        .doesNotContain("--profile rdfs");
  }

  @Test
  void theChangeNeverOverwritesAnOntology() {
    Path before = rdf("old.ttl", CLASSES);
    Path other = rdf("other.ttl", CLASSES);

    assertThat(run("diff", before, before, "--kgcl", other).err()).contains("would overwrite");
    assertHolds(other, CLASSES);
  }
}
