package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The profile {@code el} on the command line. */
class ElProfileCommandsTest extends Commands {
  private static final String[] EL = {"--profile", "el"};
  private static final String ORGANS =
      ":Cell owl:disjointWith :Organ . :Neuron < :Cell . :Heart < :Organ .";
  private static final String[] SLIP = {"--add", ":Neuron < :Heart"};
  private static final String BROKEN = ":A owl:disjointWith :B . :X < :A, :B .";

  static String some(String property, String filler) {
    return "[ a owl:Restriction ; owl:onProperty :%s ; owl:someValuesFrom :%s ]"
        .formatted(property, filler);
  }

  static String defined(String term, String genus, String property, String filler) {
    return ":%s owl:equivalentClass [ a owl:Class ; owl:intersectionOf ( :%s %s ) ] ."
        .formatted(term, genus, some(property, filler));
  }

  static String refusal(Outcome outcome) {
    assertThat(outcome.exit()).as(outcome.out() + outcome.err()).isEqualTo(1);
    assertThat(outcome.status()).isEqualTo("infeasible");
    return outcome.json().getAsJsonObject("refusal").get("reason").getAsString();
  }

  @Test
  void aClashCostsTheEdgeThatAffectsFewestTermsUnlessItIsProtected() {
    Path kb = kb(ORGANS);
    Outcome best = evolve(kb, EL, SLIP);
    assertThat(best.patch()).containsExactly("-Neuron < Cell", "+Neuron < Heart");
    assertThat(Outcome.triples(best.objects("sideEffects").get(0).getAsJsonArray("facts")))
        .containsExactlyInAnyOrder("Neuron < Heart", "Heart < Organ", "Cell disjointWith Organ");
    String[] first = {"--protect", ":Neuron < :Cell"};
    assertThat(evolve(kb, EL, SLIP, first).patch())
        .containsExactly("-Heart < Organ", "+Neuron < Heart");
    refusal(evolve(kb, EL, SLIP, first, "--protect", ":Heart"));
  }

  @Test
  void aMoveCostsOneOfTheTwoEdgesOfALeafAndShowsTheTie() {
    Path kb =
        kb(
            ":A owl:disjointWith :B . :X < :A . :k < :X, :P . :P < :A . :p1 < :P . :p2 < :P . :p3 < :P .");
    String[] move = {"--change", file("move.kgcl", "move :X from :A to :B").toString()};
    Outcome best = evolve(kb, EL, move);
    assertThat(best.patch())
        .hasSize(3)
        .contains("-X < A", "+X < B")
        .containsAnyOf("-k < X", "-k < P");
    assertThat(best.json().getAsJsonArray("ties")).hasSize(1);
    assertThat(evolve(kb, EL, move, "--choose", 2).patch())
        .containsAnyOf("-k < X", "-k < P")
        .isNotEqualTo(best.patch());
    assertThat(refusal(evolve(kb, EL, move, "--require-unique"))).isEqualTo("tie");
  }

  @Test
  void aClashThroughALogicalDefinitionIsFound() {
    Path kb =
        kb(
            defined("RedThing", "Thing", "hasColour", "Red")
                + ":RedThing owl:disjointWith :Leaf . :oakLeaf < :Leaf . :Leaf < :Thing .");
    assertThat(evolve(kb, EL, "--add", ":oakLeaf < " + some("hasColour", "Red")).patch())
        .filteredOn(line -> line.startsWith("-"))
        .containsExactly("-oakLeaf < Leaf");
  }

  @Test
  void aRangeCanCostAParentAndALevelLimitRefusesThat() {
    Path kb =
        kb(
            ":part_of a owl:ObjectProperty ; rdfs:range :Material . :Process owl:disjointWith :Material . :Growth < :Process .");
    String[] add = {"--add", ":Cell < " + some("part_of", "Growth")};
    Outcome best = evolve(kb, EL, add);
    assertThat(best.patch()).contains("-Growth < Process");
    assertThat(best.warnings())
        .anyMatch(text -> text.contains("Growth") && text.contains("parent"));
    assertThat(refusal(evolve(kb, EL, add, "--max-level", 0))).isEqualTo("level");
  }

  @Test
  void equalDefinitionsNeedTheLockOnAxiomsOpened() {
    Path kb = kb(defined("A", "G", "r", "F"));
    String[] add = {"--add", defined("B", "G", "r", "F")};
    Outcome refused = evolve(kb, EL, add);
    assertThat(refusal(refused)).isEqualTo("lock");
    assertThat(refused.out()).contains("--allow axioms");
    assertThat(evolve(kb, EL, add, "--allow", "unlink,AXIOMS").patch())
        .contains("-A equivalentClass _");
    assertThat(evolve(kb, EL, add, "--allow", "all").json().get("level").getAsInt()).isEqualTo(23);
    assertThat(evolve(kb, EL, add, "--allow", "axiom").err()).contains("no lock 'axiom'");
  }

  @Test
  void oldViolationsStayAndAreCountedUnlessARepairIsAskedFor() {
    Path kb = kb(BROKEN + ":C < :D . :D < :C .");
    Outcome unrelated = evolve(kb, EL, "--add", ":E < :F");
    assertThat(unrelated.patch()).containsExactly("+E < F");
    assertThat(unrelated.objects("left")).hasSize(2);
    assertThat(validate(kb, (Object[]) EL).violatedConstraints())
        .contains("unsatisfiable", "equivalent");
    Outcome repaired = evolve(kb, EL, "--add", ":E < :F", "--repair");
    assertThat(repaired.patch()).hasSize(3);
    assertThat(repaired.objects("left")).isEmpty();
  }

  @Test
  void aPartialRepairIsWrittenAndExitsWithOne() {
    Path kb = kb(BROKEN + defined("C", "G", "r", "F") + defined("D", "G", "r", "F"));
    Outcome partial = repair(kb, EL, "--in-place");
    assertThat(partial.status()).isEqualTo("partial");
    assertThat(partial.exit()).isEqualTo(1);
    assertThat(validate(kb, (Object[]) EL).violatedConstraints()).containsExactly("equivalent");
  }

  @Test
  void anInconsistentOntologyTakesOnlyAChangeThatMendsIt() {
    Path kb = kb(":A owl:disjointWith :B . :x a :A, :B .");
    assertThat(evolve(kb, EL, "--add", ":E < :F").status()).isEqualTo("invalid");
    assertThat(evolve(kb, EL, "--delete", ":x a :A").patch()).containsExactly("-x a A");
  }

  @Test
  void ownConstraintsOrderingsAndTransitionsApply() {
    Path one = ded("constraint one_parent: rdfs:subClassOf(X,A), rdfs:subClassOf(X,B) -> A = B.");
    assertThat(evolve(kb(":X < :A ."), EL, "--add", ":X < :B", "--constraints", one).patch())
        .containsExactly("-X < A", "+X < B");
    Path levels = file("own.levels", "40 -edge");
    assertThat(evolve(kb(ORGANS), EL, SLIP, "--ordering", levels, "--allow", "axioms").patch())
        .containsExactly("-Cell disjointWith Organ", "+Neuron < Heart");
    Path rigid = ded("transition stays: rigid(:Person).");
    assertThat(
            refusal(
                evolve(
                    kb(":x a :Man . :Man < :Person ."),
                    EL,
                    "--delete",
                    ":Man < :Person",
                    "--constraints",
                    rigid)))
        .isEqualTo("transition");
  }

  @Test
  void importsAreReadByDefaultAndNeverChange() {
    rdf(
        "upper.ttl",
        "<http://example.org/upper> a owl:Ontology . :Cell owl:disjointWith :Organ . :Neuron < :Cell .");
    file(
        "catalog-v001.xml",
        """
        <catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
          <uri name="http://example.org/upper" uri="upper.ttl"/>
        </catalog>
        """);
    Path kb = kb(":own a owl:Ontology ; owl:imports :upper . :Heart < :Organ .");
    assertThat(evolve(kb, EL, SLIP).patch()).containsExactly("-Heart < Organ", "+Neuron < Heart");
    assertThat(evolve(kb, EL, SLIP, "--catalog", "none").patch())
        .containsExactly("+Neuron < Heart");
    assertThat(evolve(kb, EL, "--delete", ":Neuron < :Cell").err()).contains("read-only");
  }

  @Test
  void autoSaysWhatItPicked() {
    assertThat(validate(kb(BROKEN), "--profile", "auto").out())
        .contains("\"profile\": \"el\"", "profileReason");
    assertThat(validate(kb(":A < :B ."), "--profile", "AUTO").err())
        .contains("the profile is rdfs");
    assertThat(validate(file("a.obo", "[Term]\nid: X:1\nname: x\n"), "--profile", "auto").out())
        .contains("\"profile\": \"obo\"", "profileReason");
  }

  @Test
  void whatCannotWorkIsAClearError() {
    Path kb = kb(ORGANS);
    Path shapes =
        rdf(
            "shapes.ttl",
            "@prefix sh: <http://www.w3.org/ns/shacl#> . :S sh:targetClass :Cell ; sh:class :Organ .");
    for (Outcome outcome :
        List.of(
            evolve(kb, EL, SLIP, "--strategy", "levels"),
            evolve(kb, EL, SLIP, "--emit-asp", folder.resolve("out.lp")),
            evolve(kb, EL, SLIP, "--constraints", shapes),
            run("side-effects", kb, EL, SLIP))) {
      assertThat(outcome.exit()).isEqualTo(2);
      assertThat(outcome.err()).containsPattern("profiles? el");
    }
  }

  @Test
  void aShaclReportHasAResultForEachViolation() {
    Path report = folder.resolve("report.ttl");
    validate(kb(BROKEN), EL, "--shacl-report", report);
    assertThat(triples(report))
        .contains("_ focusNode X")
        .anyMatch(line -> line.contains("conforms \"false\""));
  }
}
