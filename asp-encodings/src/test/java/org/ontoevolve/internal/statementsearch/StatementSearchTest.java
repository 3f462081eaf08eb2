package org.ontoevolve.internal.statementsearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.statementsearch.SmallProblems.adding;
import static org.ontoevolve.internal.statementsearch.SmallProblems.attachments;
import static org.ontoevolve.internal.statementsearch.SmallProblems.brief;
import static org.ontoevolve.internal.statementsearch.SmallProblems.graph;
import static org.ontoevolve.internal.statementsearch.SmallProblems.problem;
import static org.ontoevolve.internal.statementsearch.SmallProblems.solve;
import static org.ontoevolve.internal.statementsearch.SmallProblems.solved;
import static org.ontoevolve.internal.statementsearch.SmallProblems.term;
import static org.ontoevolve.internal.statementsearch.SmallProblems.triples;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.ordering.EditLock;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.statementsearch.StatementResult.Infeasible;
import org.ontoevolve.internal.statementsearch.StatementResult.Solved;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.testing.Fixtures;

class StatementSearchTest {
  private static final String CELLS =
      ":Cell owl:disjointWith :Organ . :Neuron < :Cell . :Heart < :Organ .";
  private static final String NEURON = ":Neuron < :Heart .";

  @Test
  void aClashCostsAnEdgeAndSaysWhy() {
    Solved result = solved(adding(CELLS, NEURON));
    assertThat(brief(result.sideEffects())).containsExactly("-edge Neuron < Cell");
    assertThat(result.sideEffects().get(0).reason().premises()).hasSize(4);
    assertThat(result.ties()).isEmpty();
    assertThat(result.proven() && result.allTies()).isTrue();
  }

  @Test
  void protectionMovesTheCutAndThenRefuses() {
    Solved moved = (Solved) solve(adding(CELLS, NEURON), protecting(":Neuron < :Cell ."));
    assertThat(brief(moved.sideEffects())).containsExactly("-edge Heart < Organ");
    Infeasible refused =
        (Infeasible)
            solve(adding(CELLS, NEURON), protecting(":Neuron < :Cell . :Heart < :Organ ."));
    assertThat(refused.protections()).containsExactly("Neuron < Cell");
    assertThat(refused.locks()).isEmpty();
  }

  @Test
  void anImportedEdgeNeverGoes() {
    StatementGraph graph =
        StatementGraph.of(Fixtures.document(CELLS), Fixtures.document(":Neuron < :Cell ."));
    Solved result = solved(StatementRequest.change(graph, List.of(), triples(NEURON)));
    assertThat(brief(result.sideEffects())).containsExactly("-edge Heart < Organ");
  }

  @Test
  void threeLeavesLoseAnEdgeBeforeOneClassWithMoreBelowIt() {
    String graph =
        ":A owl:disjointWith :B . :P < :A . :K1 < :P , :X . :K2 < :P , :X . :K3 < :P , :X . :Other < :P .";
    Solved result = solved(adding(graph, ":X < :B ."));
    assertThat(result.affected()).isEqualTo(3);
    assertThat(result.ties()).hasSize(7);
    // Losing P loses A too, and losing X loses B too, so the IRIs decide.
    assertThat(brief(result.sideEffects()))
        .containsExactly("-edge K1 < P", "-edge K2 < P", "-edge K3 < P");
  }

  @Test
  void theDefaultAmongTiesHasTheSmallestClosure() {
    Solved result = solved(adding(":K < :A , :Z . :Z < :Top .", ":A owl:disjointWith :Z ."));
    assertThat(brief(result.sideEffects())).containsExactly("-edge K < Z");
    assertThat(result.ties()).map(SmallProblems::brief).containsExactly(List.of("-edge K < A"));
  }

  @Test
  void tiesAreCountedOnlySoFar() {
    String graph =
        IntStream.range(0, 6)
            .mapToObj(":K%d < :A , :B . "::formatted)
            .collect(Collectors.joining());
    Solved result = solved(adding(graph, ":A owl:disjointWith :B ."));
    assertThat(result.ties()).hasSize(TiedChoices.LIMIT - 1);
    assertThat(result.allTies()).isFalse();
    assertThat(brief(result.sideEffects())).hasSize(6).allMatch(line -> line.endsWith("< A"));
  }

  @Test
  void theDefaultIsTheSameWhenOnePartHasTooManyTiesToList() {
    // The child joins all into one part. Only the odd terms lose more ancestors with their Z.
    StringBuilder graph = new StringBuilder();
    StringBuilder disjoint = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int i = 10; i < 24; i++) {
      graph.append(":Child < :K%1$d . :K%1$d < :A%1$d , :Z%1$d . ".formatted(i));
      graph.append(i % 2 == 1 ? ":Z%1$d < :Top%1$d . ".formatted(i) : "");
      disjoint.append(":A%1$d owl:disjointWith :Z%1$d . ".formatted(i));
      expected.add("-edge K%d < %s%d".formatted(i, i % 2 == 1 ? "Z" : "A", i));
    }
    Solved result = solved(adding(graph.toString(), disjoint.toString()));
    assertThat(result.allTies()).isFalse();
    assertThat(brief(result.sideEffects())).isEqualTo(expected);
  }

  @Test
  void copiesOfAnEdgeAreOneEdit() {
    String graph = ":K < :A . :K < some(:p :C) . :K < some(:p :C) . :p rdfs:domain :B .";
    Solved result = solved(adding(graph, ":A owl:disjointWith :B ."));
    assertThat(brief(result.sideEffects())).containsExactly("-edge K p C");
    assertThat(result.sideEffects().get(0).deleted()).hasSize(2);
    assertThat(result.graph().triples().pointingAt(term("C"))).isEmpty();
  }

  @Test
  void anEdgeInsideADefinitionIsBehindALock() {
    String definition = " owl:equivalentClass [ owl:intersectionOf ( :G some(:p :C) ) ] .";
    StatementRequest request = adding(":A" + definition + " :B a owl:Class .", ":B" + definition);
    assertThat(((Infeasible) solve(request, EditPolicy.DEFAULT)).locks())
        .containsExactly(EditLock.AXIOMS);
    Solved allowed = (Solved) solve(request, EditPolicy.DEFAULT.allowing(Set.of(EditLock.AXIOMS)));
    assertThat(brief(allowed.sideEffects())).containsExactly("axioms A equivalentClass _");
    assertThat(allowed.level()).isEqualTo(23);
  }

  @Test
  void anOrderingGivesLevelsToEdgesLocksAndSingleTerms() {
    assertThat(brief(ordered("16 -edge(ex:Neuron)").sideEffects()))
        .containsExactly("-edge Heart < Organ");
    assertThat(brief(ordered("14 AXIOMS").sideEffects()))
        .containsExactly("axioms Cell disjointWith Organ");
    assertThat(ordered("4 -edge\n5 correct +edge").level()).isEqualTo(4);
  }

  @Test
  void anOldViolationStaysAndIsCounted() {
    Solved result = solved(adding(CELLS + NEURON, ":Lung < :Organ ."));
    assertThat(result.sideEffects()).isEmpty();
    assertThat(result.leftViolations()).hasSize(1).isEqualTo(result.oldViolations());
  }

  @Test
  void anInconsistentGraphTakesOnlyAChangeThatEndsThat() {
    StatementGraph graph = graph(CELLS + " :x a :Cell , :Organ .");
    assertThat(
            solve(
                StatementRequest.change(graph, List.of(), triples(":Lung < :Organ .")),
                EditPolicy.DEFAULT))
        .isInstanceOf(StatementResult.InconsistentBefore.class);
    assertThat(
            solved(StatementRequest.change(graph, triples(":x a :Cell ."), List.of()))
                .leftViolations())
        .isEmpty();
    assertThat(brief(solved(StatementRequest.repairOf(graph)).sideEffects()))
        .containsExactly("-type x a Cell");
  }

  @Test
  void anOrphanClimbsToTheNearestAncestorThatBringsNoViolation() {
    String graph =
        ":Growth < :Stage . :Stage < :Process . :Process < :Entity . :Entity < :Top ."
            + " :p rdfs:range :Material . :Process owl:disjointWith :Material .";
    Solved result =
        solved(
            adding(
                graph,
                ":Cell < some(:p :Growth) . :Growth < some(:q :Top) . :Seed < some(:p :Growth) ."));
    assertThat(brief(result.sideEffects())).containsExactly("-edge Growth < Stage");
    assertThat(attachments(result)).containsExactly("Growth < Entity");
    assertThat(result.orphans().left()).isEmpty();
  }

  @Test
  void anOrphanOfTheRequestGetsOnlyAWarning() {
    Solved result =
        solved(
            StatementRequest.change(graph(":A < :B . :B < :C ."), triples(":A < :B ."), List.of()));
    assertThat(attachments(result)).isEmpty();
    assertThat(result.orphans().left()).containsExactly(term("A"));
  }

  @Test
  void theChildrenOfARetiredTermGoToItsNearestParentsInUse() {
    StatementGraph graph =
        graph(
            ":Leaf < :Mid . :Kept < :Mid , :Root . :Mid < :Old , :Side , :Root . :Old < :Upper ."
                + " :Side < :Root . :Old owl:deprecated true .");
    Justification reason =
        new Justification(new StatementViolation("obsolete", List.of()), "", List.of(), List.of());
    StatementRequest request =
        new StatementRequest(
            graph,
            graph.apply(
                triples(":Mid < :Old , :Side , :Root ."), triples(":Mid owl:deprecated true .")),
            Set.of(),
            triples(":Leaf < :Mid . :Kept < :Mid .").stream()
                .map(it -> new ForcedDeletion(it, reason))
                .toList(),
            Map.of(term("Mid"), List.of(term("Old"), term("Side"), term("Root"))),
            false);
    Solved result = solved(request);
    assertThat(brief(result.sideEffects()))
        .containsExactlyInAnyOrder("-edge Leaf < Mid", "-edge Kept < Mid");
    assertThat(attachments(result)).containsExactly("Leaf < Side", "Leaf < Upper");
    assertThat(result.orphans().left()).isEmpty();
    assertThat(((Infeasible) solve(request, protecting(":Kept < :Mid ."))).protections())
        .containsExactly("Kept < Mid");
  }

  @Test
  void aRepairMendsWhatItMayAndSaysWhatIsLeft() {
    String stuck = " :Odd owl:equivalentClass [ owl:intersectionOf ( :Cell :Organ ) ] .";
    Solved result = solved(StatementRequest.repairOf(graph(CELLS + NEURON + stuck)));
    assertThat(result.sideEffects()).hasSize(1);
    assertThat(result.leftViolations())
        .map(StatementViolation::terms)
        .containsExactly(List.of(term("Odd")));
    assertThat(result.leftReasons())
        .map(Justification::violation)
        .containsExactlyElementsOf(result.leftViolations());
  }

  @Test
  void noAlternativeContainsAnEarlierOne() {
    StatementProblem problem = problem(adding(CELLS, NEURON), EditPolicy.DEFAULT);
    Solved best = (Solved) StatementSearch.solve(problem, Deadline.none());
    StatementRanking ranking =
        StatementSearch.rank(problem, best, 5, Ordering.MAX_LEVEL, Deadline.none());
    assertThat(ranking.results())
        .map(it -> brief(it.sideEffects()))
        .containsExactly(List.of("-edge Neuron < Cell"), List.of("-edge Heart < Organ"));
    assertThat(ranking.exhausted()).isTrue();
  }

  private static Solved ordered(String levels) {
    EditPolicy policy =
        new EditPolicy(
            Ordering.parse(levels, "own.levels"),
            Map.of("ex", "http://example.org/"),
            Set.of(EditLock.AXIOMS),
            triple -> List.of(),
            false);
    return (Solved) solve(adding(CELLS, NEURON), policy);
  }

  private static EditPolicy protecting(String statements) {
    List<Triple> covered = triples(statements);
    return EditPolicy.DEFAULT.protecting(
        triple ->
            Optional.of(triple).filter(covered::contains).map(Fixtures::brief).stream().toList());
  }
}
