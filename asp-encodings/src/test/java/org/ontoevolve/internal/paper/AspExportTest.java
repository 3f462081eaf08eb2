package org.ontoevolve.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.clingo.ClingoControl;
import org.ontoevolve.internal.clingo.SolveResult;
import org.ontoevolve.internal.evolution.Checks;
import org.ontoevolve.internal.focused.FocusedStrategy;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.strategy.SearchResult;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.translation.SideEffectAtoms;
import org.ontoevolve.testing.Case;

class AspExportTest {
  @Test
  void plainClingoSolvesChangesAndRepairsToTheSameCost() throws IOException {
    for (String cases : List.of("small", "repair")) {
      for (Case example : Case.bundled(cases).subList(0, 12)) {
        solvesToTheSameCost(Checks.problem(example), term -> "term");
      }
    }
  }

  @Test
  void theProgramBringsItsPlaceholders() {
    String deds = "constraint led: :Team(T) -> exists new M: :leads(M,T).";
    solvesToTheSameCost(Problems.evolve(deds, ":a :leads :b .", "+:red a :Team"), term -> "term");
  }

  @Test
  void noNameEscapesItsComment() {
    for (String name : List.of("a\n:- #true.", "a\r:- #true.", "%* a", "*% :- #true.", "a\0b")) {
      solvesToTheSameCost(Problems.figureOne(), term -> name);
    }
  }

  @Test
  void commentsNameTheTermsAndTheDependencies() {
    EvolutionProblem problem = Problems.figureOne();
    assertThat(
            AspExport.program(
                problem, term -> problem.request().lexicon().node(term).getURI(), Deadline.none()))
        .containsPattern("\n% \\d+ = http://example.org/x\n")
        .containsPattern("\n% \\d+ = subclass_acyclic: The class hierarchy has no cycle");
  }

  private static void solvesToTheSameCost(EvolutionProblem problem, IntFunction<String> termName) {
    try (ClingoControl control = new ClingoControl()) {
      control.add("base", List.of(), AspExport.program(problem, termName, Deadline.none()));
      control.ground("base");
      SolveResult answer = control.solve(Deadline.none());
      SearchResult expected = FocusedStrategy.solve(problem, Deadline.none());
      assertThat(answer.hasModel()).isEqualTo(expected instanceof SearchResult.Found);
      if (expected instanceof SearchResult.Found best) {
        assertThat(problem.costModel().cost(SideEffectAtoms.flips(problem, answer.atoms())))
            .isEqualTo(problem.costModel().cost(best.flips()));
      }
    }
  }
}
