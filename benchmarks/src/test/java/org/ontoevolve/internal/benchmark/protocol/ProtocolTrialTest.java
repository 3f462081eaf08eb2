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
import org.ontoevolve.internal.benchmark.generate.GeneratedKbKind;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.evolution.EvolutionStep;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.ChangeReader;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.writeback.WriteBack;

class ProtocolTrialTest {
  private static final Kb ORIGINAL =
      new Kb(GeneratedKbKind.CIDOC.generate(0.3, 1), DedSet.profile("strict"));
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
    ProtocolTrial trial = ProtocolTrial.of(ORIGINAL, 1, Assertions::fail);
    Set<Triple> facts = facts(trial.kb());

    assertThat(trial.removed())
        .hasSize(6)
        .isSubsetOf(facts(ORIGINAL))
        .doesNotContainAnyElementsOf(facts);
    assertThat(trial.changes(0))
        .extracting(change -> Set.copyOf(change).size())
        .containsExactly(1, 2, 3, 4, 5, 6);
    assertThat(trial.changes(0).stream().flatMap(List::stream))
        .hasAtLeastOneElementOfType(RequestedEdit.Add.class)
        .hasAtLeastOneElementOfType(RequestedEdit.Delete.class)
        .allMatch(
            edit ->
                edit instanceof RequestedEdit.Add add
                    ? trial.removed().contains(add.triple())
                    : facts.contains(((RequestedEdit.Delete) edit).triple()));
  }

  @Test
  void theSeedDecidesTheChanges() {
    assertThat(ProtocolTrial.of(ORIGINAL, 2, Assertions::fail).changes(0))
        .isEqualTo(ProtocolTrial.of(ORIGINAL, 2, Assertions::fail).changes(0))
        .isNotEqualTo(ProtocolTrial.of(ORIGINAL, 3, Assertions::fail).changes(0));
  }

  @Test
  void verificationCatchesAPatchThatIsWrongInAnyWay() {
    TimedChange attempt = adding(":D rdfs:subClassOf :B");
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
    ChangeMeasurement cheap = adding(":D rdfs:subClassOf :C").sample();
    ChangeMeasurement dear = adding(":D rdfs:subClassOf :A").sample();
    ChangeMeasurement infeasible =
        new ChangeMeasurement(
            1, 1, ChangeMeasurement.Outcome.INFEASIBLE, 0, 0, 0, Optional.empty());

    assertThat(cheap.contradicts(cheap)).isFalse();
    assertThat(cheap.contradicts(dear)).isTrue();
    assertThat(cheap.contradicts(infeasible)).isTrue();
    assertThat(cheap.contradicts(unproven(dear))).isFalse();
    assertThat(dear.contradicts(unproven(cheap))).isTrue();
  }

  private static ChangeMeasurement unproven(ChangeMeasurement sample) {
    return new ChangeMeasurement(1, 1, ChangeMeasurement.Outcome.TIMEOUT, 0, 0, 0, sample.cost());
  }

  private static TimedChange adding(String turtle) {
    return TimedChange.of(
        CHAIN,
        1,
        ChangeReader.addition(turtle, CHAIN.document()),
        MeasuredStrategy.FOCUSED,
        Duration.ofMinutes(1));
  }

  private static Quad quad(String turtle) {
    RequestedEdit edit = ChangeReader.addition(turtle, CHAIN.document()).get(0);
    return Quad.create(Quad.defaultGraphIRI, ((RequestedEdit.Add) edit).triple());
  }

  private static Optional<String> faultWith(TimedChange attempt, Quad... added) {
    EvolutionStep.Done done = attempt.result().orElseThrow();
    WriteBack forged =
        new WriteBack(
            new Patch(List.of(), List.of(added)),
            done.writeBack().kept(),
            done.writeBack().goneTerms(),
            false);
    return new ResultVerifier(
            new EvolutionStep.Done(done.problem(), true, done.explanation(), forged, done.tie(), 0))
        .fault(attempt.change());
  }

  private static Set<Triple> facts(Kb kb) {
    return IntStream.range(0, kb.table().size())
        .mapToObj(fact -> FactTriples.triple(kb.world(), fact))
        .collect(Collectors.toSet());
  }
}
