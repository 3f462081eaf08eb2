package org.ontoevolve.internal.benchmark.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.benchmark.generate.Shape;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.evolution.Evolution;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.Statements;
import org.ontoevolve.internal.rdf.ChangeReader;
import org.ontoevolve.internal.rdf.Edit;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.writeback.WriteBack;

class TrialTest {
  private static final Kb ORIGINAL = new Kb(Shape.CIDOC.generate(0.3, 1), DedSet.profile("strict"));
  private static final Kb CHAIN =
      new Kb(
          RdfReader.parse(
              """
              @prefix : <urn:x:> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
              :A rdfs:subClassOf :B . :B rdfs:subClassOf :C . :D a rdfs:Class .
              """,
              "chain.ttl",
              warning -> {}),
          DedSet.profile("strict"));

  @Test
  void aChangeDeletesFactsThatHoldAndAddsThoseThatWereRemoved() {
    Trial trial = Trial.of(ORIGINAL, 1, Assertions::fail);
    Set<Triple> facts = facts(trial.kb());

    assertThat(trial.removed())
        .hasSize(6)
        .isSubsetOf(facts(ORIGINAL))
        .doesNotContainAnyElementsOf(facts);
    assertThat(trial.changes(0))
        .extracting(change -> Set.copyOf(change).size())
        .containsExactly(1, 2, 3, 4, 5, 6);
    assertThat(trial.changes(0).stream().flatMap(List::stream))
        .hasAtLeastOneElementOfType(Edit.Add.class)
        .hasAtLeastOneElementOfType(Edit.Delete.class)
        .allMatch(
            edit ->
                edit instanceof Edit.Add add
                    ? trial.removed().contains(add.triple())
                    : facts.contains(((Edit.Delete) edit).triple()));
  }

  @Test
  void theSeedDecidesTheChanges() {
    assertThat(Trial.of(ORIGINAL, 2, Assertions::fail).changes(0))
        .isEqualTo(Trial.of(ORIGINAL, 2, Assertions::fail).changes(0))
        .isNotEqualTo(Trial.of(ORIGINAL, 3, Assertions::fail).changes(0));
  }

  @Test
  void verificationCatchesAPatchThatIsWrongInAnyWay() {
    Attempt attempt = adding(":D rdfs:subClassOf :B");
    Quad asked = quad(":D rdfs:subClassOf :B");

    assertThat(attempt.fault()).isEmpty();
    assertThat(faultWith(attempt)).get().asString().contains("lacks");
    assertThat(faultWith(attempt, asked, quad(":C rdfs:subClassOf :A")))
        .get()
        .asString()
        .contains("invalid");
    assertThat(faultWith(attempt, asked, quad(":D rdfs:subClassOf :A")))
        .get()
        .asString()
        .contains("does not give the delta");
  }

  @Test
  void aProofIsContradictedByACheaperResultButNotByADearerGuess() {
    Sample cheap = adding(":D rdfs:subClassOf :C").sample();
    Sample dear = adding(":D rdfs:subClassOf :A").sample();
    Sample infeasible = new Sample(1, 1, Sample.Outcome.INFEASIBLE, 0, 0, 0, Optional.empty());

    assertThat(cheap.contradicts(cheap)).isFalse();
    assertThat(cheap.contradicts(dear)).isTrue();
    assertThat(cheap.contradicts(infeasible)).isTrue();
    assertThat(cheap.contradicts(unproven(dear))).isFalse();
    assertThat(dear.contradicts(unproven(cheap))).isTrue();
  }

  private static Sample unproven(Sample sample) {
    return new Sample(1, 1, Sample.Outcome.TIMEOUT, 0, 0, 0, sample.cost());
  }

  private static Attempt adding(String turtle) {
    return Attempt.of(
        CHAIN,
        1,
        ChangeReader.addition(turtle, CHAIN.document()),
        Contender.FOCUSED,
        Duration.ofMinutes(1));
  }

  private static Quad quad(String turtle) {
    Edit edit = ChangeReader.addition(turtle, CHAIN.document()).get(0);
    return Quad.create(Quad.defaultGraphIRI, ((Edit.Add) edit).triple());
  }

  private static Optional<String> faultWith(Attempt attempt, Quad... added) {
    Evolution.Done done = attempt.result().orElseThrow();
    WriteBack forged =
        new WriteBack(
            new Patch(List.of(), List.of(added)),
            done.writeBack().kept(),
            done.writeBack().goneTerms());
    return new Verification(
            new Evolution.Done(done.problem(), true, done.explanation(), forged, done.tie()))
        .fault(attempt.change());
  }

  private static Set<Triple> facts(Kb kb) {
    return IntStream.range(0, kb.table().size())
        .mapToObj(fact -> Statements.triple(kb.world(), fact))
        .collect(Collectors.toSet());
  }
}
