package org.ontoevolve;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of other terms when one of an OBO file is obsoleted or deleted. */
class RetiredTermsTest {
  private static final String OBO =
      """
      format-version: 1.2
      ontology: t

      [Term]
      id: T:1

      [Term]
      id: T:2
      alt_id: T:20
      is_a: T:1

      [Term]
      id: T:3
      is_a: T:2

      [Term]
      id: T:4
      is_a: T:3

      [Term]
      id: T:5
      is_a: T:1

      [Term]
      id: T:6
      is_a: T:1
      intersection_of: T:1
      intersection_of: part_of T:5

      [Term]
      id: T:7
      is_a: T:1
      relationship: part_of T:5

      [Typedef]
      id: part_of
      """;

  @TempDir Path folder;

  private KnowledgeBase read(String name, String text) throws IOException {
    return KnowledgeBase.read(Files.writeString(folder.resolve(name), text));
  }

  private Result evolve(String kgcl) throws IOException {
    return read("t.obo", OBO).evolve(Change.empty().withKgcl(kgcl));
  }

  @ParameterizedTest
  @CsvSource({
    "obsolete T:5,Obsoleting T:5",
    "delete T:5,Deleting T:5",
    "obsolete part_of,Obsoleting"
  })
  void theReportOpensWithTheAxiomsThatOthersLose(String kgcl, String start) throws IOException {
    Result result = evolve(kgcl);
    assertThat(result.warnings().get(0))
        .startsWith(start)
        .contains("1 logical definition and 1 relation of T:6, T:7.", "with a replacement");
    assertThat(result.report().lines().filter(line -> !line.isBlank()).limit(2))
        .anyMatch(line -> line.contains(start));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "obsolete T:5 with replacement T:4",
        "obsolete T:5 with alternative T:4",
        "obsolete T:5\nobsolete T:6\ndelete T:7"
      })
  void axiomsThatLiveOnOrGoWithTheirOwnTermAreNoLoss(String kgcl) throws IOException {
    assertThat(evolve(kgcl).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"T:3", "T:4"})
  void aReplacementFromBelowIsToldWhereToMove(String replacement) throws IOException {
    assertThat(evolve("obsolete T:2 with replacement " + replacement).warnings())
        .filteredOn(warning -> warning.contains("no parent left"))
        .singleElement()
        .asString()
        .startsWith(replacement)
        .endsWith("move " + replacement + " first, for example to T:1.")
        .doesNotContain("with a replacement");
  }

  @ParameterizedTest
  @CsvSource({
    "obsolete T:2,T:2",
    "obsolete T:2 with alternative T:5,T:2",
    "obsolete T:2 with replacement T:5,T:5",
    "unobsolete T:20,"
  })
  void aMergedIdentifierReadsBackAsReported(String kgcl, String owner) throws IOException {
    Result result = evolve(kgcl);
    Path out = folder.resolve("out.obo");
    result.write(out, null);
    assertThat(replacementsOfMerged(KnowledgeBase.read(out).evolve(Change.empty())))
        .isEqualTo(replacementsOfMerged(result))
        .isEqualTo(owner == null ? 0 : 1);
    if (owner == null) {
      assertThat(out).content().doesNotContain("alt_id");
    } else {
      assertThat(out).content().containsOnlyOnce("alt_id").contains(owner + "\nalt_id: T:20\n");
    }
  }

  private long replacementsOfMerged(Result result) throws IOException {
    Path triples = folder.resolve("triples.nt");
    result.write(triples, null);
    return Files.readAllLines(triples).stream()
        .filter(line -> line.matches("<[^>]*T_20> <[^>]*IAO_0100001>.*"))
        .count();
  }

  @Test
  void aLabelInEnglishGetsNoUntaggedTwin() throws IOException {
    String label =
        "AnnotationAssertion(rdfs:label <http://purl.obolibrary.org/obo/T_1> \\\"bee\\\"@en)";
    Path out = folder.resolve("out.obo");
    read(
            "t.obo",
            OBO.replace("ontology: t\n", "ontology: t\nowl-axioms: Ontology(" + label + ")\n"))
        .evolve(Change.empty())
        .write(out, null);
    assertThat(out).content().contains("@en").doesNotContain("name: bee");
  }

  @Test
  void theJsonOfAValidationHoldsTheWarningsFromReading() throws IOException {
    KnowledgeBase kb = read("t.obo", OBO.replace("ontology: t\n", "import: other\nontology: t\n"));
    assertThat(
            JsonParser.parseString(kb.validate().json())
                .getAsJsonObject()
                .get("warnings")
                .toString())
        .contains("other");
  }
}
