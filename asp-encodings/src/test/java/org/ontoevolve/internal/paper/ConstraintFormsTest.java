package org.ontoevolve.internal.paper;

import static org.ontoevolve.internal.paper.Problems.allAgreeOn;
import static org.ontoevolve.internal.paper.Problems.evolve;

import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.strategy.EvolutionProblem.Mode;
import org.ontoevolve.testing.Fixtures;

/** The parts of the constraint language that the random cases do not reach. */
class ConstraintFormsTest {
  private static final DedSet STRICT = DedSet.profile("strict");
  private static final String MANAGED =
      "constraint managed: :Team(T) -> exists new M: :leads(M,T), :Manager(M).\n";
  private static final String STAFF =
      ":Team a rdfs:Class . :Manager a rdfs:Class . :leads a rdf:Property . :ann a :Manager . ";

  @Test
  void aDeletedDomainGetsANewWitness() {
    String kb = ":p rdfs:domain :A ; rdfs:range :B .";
    allAgreeOn(Problems.of(STRICT, Mode.EVOLVE, kb, "-:p rdfs:domain :A"));
  }

  @Test
  void aDatatypeNarrowsLiteralWithoutAFact() {
    String kb =
        ":p rdfs:domain :A ; rdfs:range xsd:int . :q rdfs:domain :A ; rdfs:range rdfs:Literal .";
    allAgreeOn(Problems.of(STRICT, Mode.EVOLVE, kb, "+:p << :q"));
    allAgreeOn(Problems.of(STRICT, Mode.EVOLVE, kb, "+:q << :p"));
  }

  @Test
  void aSymmetricDenialHoldsFromEitherSide() {
    String deds =
        "constraint one: :p(X,Y), :p(X,Z) -> Y = Z. constraint back: :q(X,Y), :q(Y,X) -> false.";
    String kb = ":a :p :b ; :q :b . :b :p :c . :c :q :a .";
    allAgreeOn(evolve(deds, kb, "+:a :p :c", "+:b :p :a", "+:b :q :a", "+:a :q :c"));
    allAgreeOn(evolve(deds, kb, "+:a :q :a"));
  }

  @Test
  void aLongBodyGivesWayWhenItsHeadGoesAtALaterLevel() {
    String deds =
        "constraint long: :p(X,Y), :A(X), :B(Y) -> :C(Y). constraint apart: :p(X,Y), :C(Y) -> :D(X)."
            + " constraint never: :D(X) -> false.";
    String kb = ":x a :A . :y a :B, :C . :p a rdf:Property . :D a rdfs:Class .";
    allAgreeOn(evolve(deds, kb, "+:x :p :y"));
  }

  @Test
  void literalsAndBuiltInsCountAsDeclared() {
    String deds = "constraint known: :p(X,Y) -> individual(Y), :A(X) | class(Y).";
    allAgreeOn(evolve(deds, ":p rdfs:range :B . :A a rdfs:Class .", "+:x :p 5", "+:B < owl:Thing"));
  }

  @Test
  void aTermTestPicksOutInstances() {
    String deds = "constraint whole: :age(X,Y), not datatype(Y, xsd:integer) -> :Odd(X).";
    allAgreeOn(evolve(deds, ":x :age 1 .", "+:y :age 2", "+:z :age 'old'"));
  }

  @Test
  void noSideEffectIsAboutABuiltIn() {
    allAgreeOn(evolve("", "rdfs:Class < :A . :B a rdfs:Class .", "+:A < :B"));
    allAgreeOn(evolve("", "rdfs:Class < :A .", "-:A"));
  }

  @Test
  void anEmptyBodyAlwaysAsksForItsHead() {
    String deds = "constraint some: true -> exists X: :A(X).";
    allAgreeOn(evolve(deds, ":x a :A . :y a :B .", "-:x a :A"));
    allAgreeOn(Problems.of(Fixtures.deds(deds), Mode.REPAIR, ":A a rdfs:Class . :y a :B ."));
  }

  @Test
  void aMissingWitnessIsAPlaceholder() {
    allAgreeOn(evolve(MANAGED, STAFF, "+:red a :Team"));
    allAgreeOn(evolve(MANAGED, STAFF + ":red a :Team . :ann :leads :red .", "-:ann a :Manager"));
    allAgreeOn(Problems.of(Fixtures.deds(MANAGED), Mode.REPAIR, STAFF + ":red a :Team ."));
  }

  @Test
  void aWitnessThatSideEffectsMakeNeedsNoPlaceholder() {
    String kb = STAFF + ":leads rdfs:domain :Manager ; rdfs:range :Team . :bob a owl:Thing .";
    allAgreeOn(evolve(MANAGED, kb, "+:bob :leads :red"));
  }

  @Test
  void placeholdersMayNeedPlaceholders() {
    String deds = MANAGED + "constraint seated: :Manager(M) -> exists new D: :sitsAt(M,D).";
    allAgreeOn(evolve(deds, STAFF + ":ann :sitsAt :desk .", "+:red a :Team"));
  }

  @Test
  void anEndlessChainOfPlaceholdersIsCutOff() {
    String deds = "constraint born: :Person(X) -> exists new Y: :parent(X,Y), :Person(Y).";
    allAgreeOn(evolve(deds, ":Person a rdfs:Class . :parent a rdf:Property .", "+:x a :Person"));
  }
}
