package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnfinishedMergeTest extends Commands {
  private static final String MARKERS = "<<<<<<< HEAD\n=======\n>>>>>>> theirs";
  private static final String ONTOLOGY =
      ":o a owl:Ontology . :A a owl:Class . :B a owl:Class . :A < :B .";

  @ParameterizedTest
  @ValueSource(strings = {"ttl", "nt", "nq", "trig", "rdf", "jsonld", "obo", "ofn", "owx"})
  void markersAreAnErrorAtAnyLineOfAnySyntax(String extension) throws IOException {
    Path kb = kb(ONTOLOGY, extension);
    List<String> lines = Files.readAllLines(kb);
    for (int at = 0; at <= lines.size(); at++) {
      List<String> conflicted = new ArrayList<>(lines);
      conflicted.add(at, MARKERS);
      Files.writeString(kb, String.join("\n", conflicted).replace("\n", "\r\n"));
      assertThat(validate(kb).err()).contains("line " + (at + 1) + ": a merge is unfinished");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ttl", "rdf", "ofn"})
  void markersInsideATextValueAreText(String extension) {
    Path written = kb(ONTOLOGY + " :A rdfs:comment '''it is\n" + MARKERS + "\n''' .", extension);
    assertThat(validate(written).status()).isEqualTo("valid");
  }

  @Test
  void manchesterHasMarkersOnlyInsideAString() {
    String frame = "Prefix: : <http://example.org/>\nOntology: <http://example.org/o>\nClass: A\n";
    assertThat(validate(file("a.omn", frame + MARKERS)).err())
        .contains("line 4: a merge is unfinished");
    String comment = "  Annotations: rdfs:comment \"\n" + MARKERS + "\n\"\n";
    assertThat(validate(file("b.omn", frame + comment)).status()).isEqualTo("valid");
  }

  @Test
  void anotherFaultIsNotBlamedOnALongString() {
    Path kb = kb(":A rdfs:comment '''\n" + MARKERS + "\n''' . :A :B .");
    assertThat(validate(kb).err()).contains("error").doesNotContain("merge");
  }

  @Test
  void changesConstraintsAndCatalogsAreCheckedToo() {
    Path kb = kb(ONTOLOGY);
    for (String given :
        List.of(
            "--change c.rdfp",
            "--change c.kgcl",
            "--change c.ru",
            "--constraints c.ded",
            "--catalog c.xml")) {
      String[] words = given.split(" ", 2);
      assertThat(evolve(kb, words[0], file(words[1], "\n" + MARKERS)).err())
          .contains(words[1] + ", line 2: a merge is unfinished");
    }
  }
}
