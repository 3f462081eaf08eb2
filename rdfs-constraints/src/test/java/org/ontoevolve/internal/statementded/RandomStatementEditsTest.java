package org.ontoevolve.internal.statementded;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.time.Deadline;

/** Random edits, with a fresh checker as the judge of the one that follows them. */
class RandomStatementEditsTest {
  private static final String OWN =
      """
      rule symmetric: :p(X,Y) -> :p(Y,X).
      rule even: :p(X,Y), odd(Y) -> even(X).
      rule odd: :p(X,Y), even(Y) -> odd(X).
      rule zero: :t0(X) -> even(X).
      constraint parity: even(X), odd(X) -> :t1(X).
      constraint rooted: class(C) -> subClassOf(C,:t0) | C = :t0.
      constraint linked: :t2(X) -> exists Y: :p(X,Y), :t3(Y) | mentions(X,:t1).
      """;
  private static final DedSet DEDS = DedSet.obo().with(CheckedTurtle.PREFIXES + OWN, "own.ded");
  private static final List<String> FORMS =
      List.of(
          "X rdfs:subClassOf Y .",
          "X rdfs:subClassOf [ a owl:Restriction; owl:onProperty obo:BFO_0000050; owl:someValuesFrom Y ] .",
          "X owl:equivalentClass [ owl:intersectionOf (Y :t1) ] .",
          "X a Y .",
          "X :p Y .",
          "X :q Y .",
          "X a owl:Class .",
          "X rdfs:label 'Y' .",
          "X owl:deprecated true .",
          ":q rdfs:domain X .",
          ":q a owl:AnnotationProperty .",
          ":p a owl:ObjectProperty .",
          "X oio:hasExactSynonym 's' . [] a owl:Axiom; owl:annotatedSource X; owl:annotatedProperty oio:hasExactSynonym; owl:annotatedTarget 's'; oio:hasSynonymType obo:OMO_0003000 .");

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void followingEditsGivesWhatAFreshCheckGivesAndPremisesSuffice(int seed) {
    Random random = new Random(seed);
    String turtle =
        Stream.generate(
                () ->
                    FORMS
                        .get(random.nextInt(FORMS.size()))
                        .replace("X", ":t" + random.nextInt(5))
                        .replace("Y", ":t" + random.nextInt(5)))
            .limit(50)
            .collect(Collectors.joining("\n"));
    CheckedTurtle kb = new CheckedTurtle(DEDS, turtle, "");
    List<Triple> all = kb.graph.stream().toList();
    Set<String> seen = new HashSet<>();
    for (int round = 0; round < 40; round++) {
      List<Triple> some =
          random.ints(1 + random.nextInt(6), 0, all.size()).mapToObj(all::get).toList();
      kb.graph =
          kb.graph.apply(
              some.stream().filter(kb.graph::contains).toList(),
              some.stream().filter(each -> !kb.graph.contains(each)).toList());
      StatementDedChecker fresh = new StatementDedChecker(DEDS);
      assertThat(kb.checker.violations(kb.graph, Deadline.none()))
          .containsExactlyElementsOf(fresh.violations(kb.graph, Deadline.none()));
      assertThat(kb.checker.warnings(kb.graph, Deadline.none()))
          .containsExactlyElementsOf(fresh.warnings(kb.graph, Deadline.none()));
      List<Justification> reasons = kb.justifications();
      reasons.forEach(reason -> seen.add(reason.violation().constraint()));
      Justification reason = reasons.get(random.nextInt(reasons.size()));
      if (!reason.violation().constraint().equals("missing_label")) {
        assertThat(fresh.violations(premisesAlone(kb.graph, reason), Deadline.none()))
            .contains(reason.violation());
      }
    }
    assertThat(seen).contains("hierarchy_cycle", "rooted", "deprecated_reference");
  }

  /** Declarations of properties stay, since they tell what a statement says. */
  private static StatementGraph premisesAlone(StatementGraph graph, Justification reason) {
    Set<Triple> kept = new HashSet<>();
    reason.premises().forEach(main -> kept.addAll(graph.statements().statement(main).triples()));
    kept.addAll(CheckedTurtle.triples(":p a owl:ObjectProperty . :q a owl:AnnotationProperty ."));
    return graph.apply(graph.stream().filter(triple -> !kept.contains(triple)).toList(), List.of());
  }
}
