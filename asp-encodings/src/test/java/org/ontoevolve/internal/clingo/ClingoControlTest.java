package org.ontoevolve.internal.clingo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.clingo.Programs.grounded;
import static org.ontoevolve.internal.clingo.Programs.shown;
import static org.ontoevolve.internal.clingo.Programs.solve;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.error.SolverException;
import org.ontoevolve.internal.time.Deadline;

class ClingoControlTest {
  @Test
  void aModelWithNothingToOptimizeIsOptimal() {
    SolveResult answer = solve("{ a(1..5) } = 2.");
    assertThat(answer.outcome()).isEqualTo(SolveStatus.OPTIMAL);
    assertThat(answer.atoms()).hasSize(2);
    assertThat(answer.cost()).isEmpty();
  }

  @Test
  void anEmptyModelIsStillAModel() {
    assertThat(solve("").hasModel()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a. :- a.", "{ in(P,1..3) } = 1 :- P = 1..4. :- in(P,H), in(Q,H), P<Q."})
  void aProgramWithoutModelsIsUnsatisfiable(String program) {
    assertThat(solve(program)).isEqualTo(SolveResult.withoutModel(SolveStatus.UNSATISFIABLE));
  }

  @Test
  void atomsNumbersAndTuplesAreRead() {
    assertThat(solve("p. -q(3). r(-1,2147483647). #show -7. #show (1,2).").atoms())
        .containsExactlyInAnyOrder(
            new ClingoAtom("p"),
            new ClingoAtom("-q", 3),
            new ClingoAtom("r", -1, Integer.MAX_VALUE),
            new ClingoAtom("", -7),
            new ClingoAtom("", 1, 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"p(f(1))", "\"text\""})
  void aShownTermThatIsNotMadeOfIntegersIsNamed(String term) {
    assertThatThrownBy(() -> solve("#show " + term + "."))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining(term);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--opt-strategy=bb", "--opt-strategy=usc"})
  void aHigherPriorityOutweighsAnyLowerCost(String strategy) {
    SolveResult answer =
        solve(
            """
            { pick(1..3) } = 1.
            #minimize { 2@31 : pick(1); 1@31 : pick(2); 1@31,again : pick(3) }.
            #minimize { -9@1 : pick(1); 500@1 : pick(2); 400@1 : pick(3) }.
            """,
            strategy);
    assertThat(answer.outcome()).isEqualTo(SolveStatus.OPTIMAL);
    assertThat(shown(answer)).containsExactly("pick(3)");
    assertThat(answer.cost()).containsExactly(1L, 400L);
  }

  @Test
  void laterPartsBuildOnEarlierOnes() {
    try (ClingoControl control = grounded("reached(0).")) {
      control.add("step", List.of("from", "to"), "reached(to) :- reached(from).");
      control.ground("step", 0, 4);
      assertThat(shown(control.solve(Deadline.none()))).containsExactly("reached(0)", "reached(4)");
      control.ground("step", 4, -2);
      assertThat(shown(control.solve(Deadline.none()))).hasSize(3).contains("reached(-2)");
    }
  }

  @Test
  void anExternalHoldsUntilItIsAssignedAgain() {
    try (ClingoControl control = grounded("#external open(1..2). :- not open(2).")) {
      assertThat(control.solve(Deadline.none()).outcome()).isEqualTo(SolveStatus.UNSATISFIABLE);
      control.assignExternal("open", 2, true);
      assertThat(shown(control.solve(Deadline.none()))).containsExactly("open(2)");
      assertThat(shown(control.solve(Deadline.none()))).containsExactly("open(2)");
      control.assignExternal("open", 2, false);
      assertThat(control.solve(Deadline.none()).outcome()).isEqualTo(SolveStatus.UNSATISFIABLE);
    }
  }

  @Test
  void assigningWhatIsNoExternalChangesNothing() {
    try (ClingoControl control = grounded("fact(1).")) {
      control.assignExternal("fact", 1, false);
      control.assignExternal("absent", 1, true);
      assertThat(shown(control.solve(Deadline.none()))).containsExactly("fact(1)");
    }
  }

  @Test
  void configurationAppliesToTheNextSearch() {
    try (ClingoControl control = grounded("{ a(1..3) } >= 2. #minimize { X : a(X) }.")) {
      control.configure("solve.opt_mode", "ignore");
      assertThat(control.solve(Deadline.none()).cost()).isEmpty();
      control.configure("solve.opt_mode", "opt");
      assertThat(control.solve(Deadline.none()).cost()).containsExactly(3L);
    }
  }

  @Test
  void groundAtomsAreListedBySignatureWithoutSolving() {
    try (ClingoControl control = grounded("{ p(1..2) }. p(7,8). #show.")) {
      assertThat(control.atoms("p", 1))
          .containsExactly(new ClingoAtom("p", 1), new ClingoAtom("p", 2));
      assertThat(control.atoms("q", 1)).isEmpty();
    }
  }

  @Test
  void aSyntaxErrorIsThrownWithItsLine() {
    assertThatThrownBy(() -> solve("a.\nb :- ,."))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll(":2:", "syntax error");
  }

  @Test
  void anErrorCarriesNoMessageOfAnEarlierOne() {
    assertThatThrownBy(() -> solve("b :- ,.")).isInstanceOf(SolverException.class);
    assertThatThrownBy(() -> solve("p(X) :- not q(X)."))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("unsafe")
        .hasMessageNotContaining("syntax");
  }

  @Test
  void unknownOptionsAndSettingsAreNamed() {
    assertThatThrownBy(() -> new ClingoControl("--no-such-option"))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("no-such-option");
    try (ClingoControl control = new ClingoControl()) {
      assertThatThrownBy(() -> control.configure("solve.nothing", "1"))
          .isInstanceOf(SolverException.class)
          .hasMessageContaining("solve.nothing");
      assertThatThrownBy(() -> control.configure("solve.opt_mode", "sideways"))
          .isInstanceOf(SolverException.class)
          .hasMessageContaining("sideways");
    }
  }

  @Test
  void aProgramIsNeverSilentlyCutAtANulCharacter() {
    assertThatIllegalArgumentException().isThrownBy(() -> solve("a.\0 :- a."));
  }

  @Test
  void aClosedControlMayOnlyBeClosedAgain() {
    ClingoControl control = new ClingoControl();
    control.close();
    control.close();
    assertThatIllegalStateException().isThrownBy(() -> control.add("base", List.of(), "a."));
    assertThatIllegalStateException().isThrownBy(() -> control.ground("base"));
    assertThatIllegalStateException().isThrownBy(() -> control.configure("solve.models", "1"));
    assertThatIllegalStateException().isThrownBy(() -> control.assignExternal("a", 1, true));
    assertThatIllegalStateException().isThrownBy(() -> control.atoms("a", 0));
    assertThatIllegalStateException().isThrownBy(() -> control.solve(Deadline.none()));
  }
}
