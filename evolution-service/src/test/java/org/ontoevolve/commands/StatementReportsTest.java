package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What an editor reads under the profiles el and obo. */
class StatementReportsTest extends Commands {
  private static final Path HERB = Path.of("../examples/herb/herb-edit.obo");
  private static final String CELLS =
      ":Cell owl:disjointWith :Organ . :Neuron < :Cell . :Heart < :Organ .";

  private Outcome herb(String kgcl) throws IOException {
    Path change = Files.writeString(rdf("change.kgcl", ""), kgcl);
    return run("evolve", HERB, "--profile", "obo", "--change", change);
  }

  private static JsonObject json(Outcome outcome) {
    return JsonParser.parseString(outcome.out()).getAsJsonObject();
  }

  @Test
  void theClashComesBeforeTheSideEffectAndItsChain() {
    Path kb = rdf("kb.ttl", CELLS);
    String add = ":Neuron rdfs:subClassOf :Heart";

    assertThat(run("evolve", kb, "--profile", "auto", "--add", add).out())
        .containsSubsequence(
            "proven minimal. Profile el, since",
            "clashes with :Cell DisjointWith :Organ",
            "1. - :Neuron SubClassOf :Cell",
            ":Neuron would be unsatisfiable",
            ":Heart SubClassOf :Organ",
            ":Neuron is no longer under :Cell");
    JsonObject report = json(run("evolve", kb, "--profile", "el", "--add", add, "--json"));
    assertThat(report.get("counts")).hasToString("{\"15\":1}");
    assertThat(report.get("affected").getAsInt()).isOne();
    JsonObject effect = report.getAsJsonArray("sideEffects").get(0).getAsJsonObject();
    assertThat(effect.getAsJsonArray("facts")).hasSize(3);
    assertThat(effect.get("cause").getAsString()).contains("Neuron", "Heart");
    assertThat(report.getAsJsonObject("inference").getAsJsonArray("ancestors")).hasSize(3);
  }

  @Test
  void aTieLeadsTheReportAndCombinedChoicesAreCounted() {
    Path kb = rdf("kb.ttl", ":x < :A , :B . :y < :A , :B .");

    assertThat(run("evolve", kb, "--profile", "el", "--add", ":A owl:disjointWith :B").out())
        .startsWith("Warning: 3 other results tie")
        .contains("in place of deleting :x", "in place of deleting :y", "1 combination of these");
  }

  @Test
  void anOrphanWithoutAFittingAncestorIsWarnedOfAndNoBlankNodeIsShown() {
    Path kb =
        rdf(
            "kb.ttl",
            ":partOf a owl:ObjectProperty ; rdfs:range :Material ."
                + " :Process owl:disjointWith :Material . :Growth < :Process ."
                + " :Cell < [ a owl:Restriction ; owl:onProperty :partOf ; owl:someValuesFrom :Growth ] .");

    assertThat(run("repair", kb, "--profile", "el", "--protect", ":Cell").out())
        .startsWith("Warning: :Growth has no parent left.")
        .contains(":Cell SubClassOf :partOf some :Growth")
        .doesNotContain("_:");
  }

  @Test
  void aRefusalNamesTheLockTheReplacementOrTheTermWithTheLabel() throws IOException {
    assertThat(herb("obsolete 'leaf'").out())
        .contains("--allow axioms", "a replacement", "leaf cell EquivalentTo");
    assertThat(herb("create edge 'tendril' is_a HERB:0000013").out())
        .contains("Refused", "replaced by 'leaf' (HERB:0000004)");
    assertThat(herb("rename HERB:0000012 from 'tendril' to 'leaf'").out())
        .contains("Refused", "HERB:0000004 (leaf) rdfs:label \"leaf\"");
  }

  @Test
  void aPartialRepairSaysWhatToSupply() throws IOException {
    Path kb =
        Files.writeString(rdf("kb.obo", ""), Files.readString(HERB).replace("name: tendril\n", ""));

    assertThat(run("repair", kb, "--profile", "obo").out())
        .contains("To do: Supply the label of HERB:0000012.")
        .doesNotContain("placeholder");
    JsonObject report = json(run("repair", kb, "--profile", "obo", "--json"));
    assertThat(report.get("status").getAsString()).isEqualTo("partial");
    assertThat(report.getAsJsonArray("left")).hasSize(1);
  }

  @Test
  void validationJustifiesRootsCountsTheDerivedAndGroupsEquivalentClasses() {
    Path kb =
        rdf(
            "kb.ttl",
            CELLS + " :Neuron < :Heart . :Motor < :Neuron . :a < :b . :b < :c . :c < :a .");

    assertThat(run("validate", kb, "--profile", "el").out())
        .contains("1 root, 1 derived", "mend the roots first: :Motor", "1 group", ":a, :b and :c");
  }

  @Test
  void anImportThatNobodyLookedForIsUnchecked() {
    Path kb = rdf("kb.ttl", ":o a owl:Ontology ; owl:imports :other . " + CELLS);

    assertThat(run("validate", kb, "--profile", "el", "--catalog", "none").out())
        .contains("Not checked: 1 import");
  }
}
