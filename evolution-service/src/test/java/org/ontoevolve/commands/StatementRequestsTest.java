package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.linesOf;
import static org.ontoevolve.commands.ElProfileCommandsTest.defined;
import static org.ontoevolve.commands.ElProfileCommandsTest.refusal;
import static org.ontoevolve.commands.ElProfileCommandsTest.some;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** How a statement profile reads a change. */
class StatementRequestsTest extends Commands {
  private static final String[] EL = {"--profile", "el"};
  private static final String NOTE =
      "[] a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ; owl:annotatedTarget %s ; %s .";

  private void assertResult(String before, String after, Object... change) {
    Path out = folder.resolve("out.ttl");
    Outcome outcome = evolve(kb(before), EL, "--out", out, change);
    assertThat(outcome.exit()).as(outcome.out() + outcome.err()).isZero();
    assertHolds(out, after);
  }

  private Object[] update(String sparql) {
    return new Object[] {"--change", file("edit.ru", sparql)};
  }

  @Test
  void anyTripleOfAnAxiomTakesTheWholeOfItAndItsAnnotations() {
    String edge = ":A < " + some("r", "B") + " . :A < :C . ";
    String noted = edge + NOTE.formatted(some("r", "B"), "rdfs:comment 'why'");
    assertResult(
        noted,
        ":A < :C .",
        update(
            "DELETE { :A rdfs:subClassOf ?r } WHERE { :A rdfs:subClassOf ?r . ?r owl:onProperty :r }"));
    assertResult(
        noted,
        ":A < :C .",
        update("DELETE { ?r owl:onProperty :r } WHERE { :A rdfs:subClassOf ?r }"));
    assertResult(
        ":A < :C . [] a owl:AllDisjointClasses ; owl:members ( :A :B :D ) .",
        ":A < :C .",
        update("DELETE WHERE { ?x a owl:AllDisjointClasses }"));
  }

  @Test
  void aRemarkGoesWithoutItsAxiom() {
    String two = ":A < :C . " + NOTE.formatted(":C", "rdfs:comment 'one', 'two'");
    assertResult(
        two,
        ":A < :C . " + NOTE.formatted(":C", "rdfs:comment 'two'"),
        update("DELETE WHERE { ?x rdfs:comment 'one' }"));
    assertResult(two, ":A < :C .", update("DELETE WHERE { ?x rdfs:comment ?any }"));
  }

  @Test
  void aFillerIsReplacedWhereItStands() {
    assertResult(
        ":A < " + some("r", "B") + " .",
        ":A < " + some("r", "C") + " .",
        update(
            "DELETE { ?r owl:someValuesFrom :B } INSERT { ?r owl:someValuesFrom :C } WHERE { ?r owl:someValuesFrom :B }"));
  }

  @Test
  void anAxiomThatIsWrittenAlreadyIsNotWrittenTwice() {
    String edge = ":A < " + some("r", "B");
    assertThat(evolve(kb(edge + " ."), EL, "--add", edge).patch()).isEmpty();
  }

  @Test
  void lostLinksGoUnlessTheyAreToBeKept() {
    String chain = ":Orca < :Whale . :Whale < :Fish . :Fish < :Animal, " + some("in", "Sea") + " .";
    String[] delete = {"--delete", ":Whale < :Fish"};
    assertThat(evolve(kb(chain), EL, delete).patch()).containsExactly("-Whale < Fish");
    assertResult(
        chain,
        ":Orca < :Whale, :Fish . :Whale < :Animal, %1$s . :Fish < :Animal, %1$s ."
            .formatted(some("in", "Sea")),
        delete[0],
        delete[1],
        "--implied",
        "keep");
  }

  @Test
  void deletingWhatIsOnlyImpliedShowsWhatImpliesIt() {
    Path kb = kb(":A < :B . :B < :C . :x a :A .");
    Outcome outcome = evolve(kb, EL, "--delete", ":A < :C");
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).containsPattern("follows from :A \\S+ :B; :B \\S+ :C");
    assertThat(evolve(kb, EL, "--delete", ":x a :C").exit()).isEqualTo(2);
    assertThat(evolve(kb, EL, "--delete", ":A < :C", "--delete", ":A < :B").patch())
        .containsExactly("-A < B");
    assertThat(evolve(kb, EL, "--delete", ":C < :A").patch()).isEmpty();
  }

  @Test
  void aDeletedEdgeThatStillFollowsIsPointedOut() {
    Outcome outcome = evolve(kb(":A < :B, :C . :B < :C ."), EL, "--delete", ":A < :C");
    assertThat(outcome.patch()).containsExactly("-A < C");
    assertThat(outcome.warnings())
        .anyMatch(text -> text.contains("still follows from :A SubClassOf :B"));
  }

  @Test
  void aTermThatOnlyAnOwlAxiomMentionsIsAClassToKgcl() {
    Path kb = kb(":A owl:disjointWith :B . :C a owl:Class .");
    assertThat(evolve(kb, EL, "--change", file("edit.kgcl", "create edge :A is_a :C")).patch())
        .containsExactly("+A < C");
  }

  @Test
  void aNewTermIsDeclaredOnlyInAFileThatDeclares() {
    String[] add = {"--add", ":N < :A"};
    assertThat(evolve(kb(":A a owl:Class ."), EL, add).patch())
        .containsExactlyInAnyOrder("+N a Class", "+N < A");
    assertThat(evolve(kb(":A < :B ."), EL, add).patch()).containsExactly("+N < A");
  }

  @Test
  void aDeletedTermCostsOthersTheirEdgesAndItsChildrenMoveUp() {
    String terms =
        ":A < :B . :B < :C ; rdfs:label 'b' . :D owl:disjointWith :B . :x < "
            + some("r", "B")
            + " .";
    Outcome outcome = evolve(kb(terms), EL, "--delete", ":B");
    assertThat(outcome.json().get("counts").toString()).isEqualTo("{\"15\":2,\"7\":1}");
    assertResult(terms, ":A < :C .", "--delete", ":B");
    assertThat(refusal(evolve(kb(terms), EL, "--delete", ":B", "--protect", ":x")))
        .isEqualTo("protection");
    assertThat(refusal(evolve(kb(defined("A", "G", "r", "B")), EL, "--delete", ":B")))
        .isEqualTo("lock");
  }

  @Test
  void aDeletedTermLeavesAListOfDisjointClasses() {
    String list = "[] a owl:AllDisjointClasses ; owl:members ( %s ) .";
    assertResult(
        list.formatted(":A :B :C :D"), list.formatted(":B :D"), "--delete", ":A", "--delete", ":C");
  }

  @Test
  void aStatementStaysWholeInTheGraphOfItsSubject() {
    Path kb =
        rdf("kb.trig", ":g { :A < :B } :h { :A < :B . :C < :D, :E, :F . :B < :E } :i { :Z < :E }");
    Path patch = folder.resolve("out.rdfp");
    assertThat(evolve(kb, EL, "--add", ":Z < " + some("r", "B"), "--patch", patch).exit()).isZero();
    assertThat(linesOf(patch))
        .filteredOn(line -> line.startsWith("A "))
        .hasSize(4)
        .allMatch(line -> line.contains("/i>"));
    evolve(kb, EL, update("DELETE DATA { GRAPH :g { :A rdfs:subClassOf :B } }"), "--in-place");
    assertThat(triples(kb)).containsOnlyOnce("A < B");
  }
}
