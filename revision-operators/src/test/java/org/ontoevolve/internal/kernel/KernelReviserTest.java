package org.ontoevolve.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.kernel.Revisions.kernels;
import static org.ontoevolve.internal.kernel.Revisions.repeated;
import static org.ontoevolve.internal.kernel.Revisions.revise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.dlgp.DlgpDocument;

class KernelReviserTest {
  /** Example 1 of the paper. */
  private static final DlgpDocument DEPARTMENTS =
      DlgpDocument.parse(
          """
          directs(tom,d1). directs(tom,d2). worksin(john,d1). worksin(tom,d1).
          emp(X) :- worksin(X,D).
          emp(X) :- directs(X,D).
          manager(X) :- directs(X,D), worksin(X,D).
          ! :- supervises(X,Y), manager(Y).
          ! :- supervises(X,Y), worksin(X,D), directs(Y,D).
          D1 = D2 :- directs(X,D1), directs(X,D2).
          """,
          "paper");

  private static final String ANCESTORS = "parent(X,Y), person(Y) :- person(X).\n";

  @Test
  void thePapersExampleHasTheKernelsThatFollowFromItsRules() {
    KernelCut employee =
        revise(KernelTask.of(DEPARTMENTS, List.of("supervises(tom,john)"), List.of("emp(tom)")));
    assertThat(kernels(employee))
        .containsExactly(
            List.of("directs(tom,d1)"), List.of("directs(tom,d2)"), List.of("worksin(tom,d1)"));
    assertThat(employee.removed()).hasSize(3);
    List<String> twoDepartments = List.of("directs(tom,d1)", "directs(tom,d2)");
    assertThat(
            kernels(revise(KernelTask.of(DEPARTMENTS, List.of("supervises(tom,john)"), List.of()))))
        .containsExactly(twoDepartments);
    KernelCut reversed =
        revise(KernelTask.of(DEPARTMENTS, List.of("supervises(john,tom)"), List.of()));
    assertThat(kernels(reversed))
        .containsExactly(
            twoDepartments,
            List.of("directs(tom,d1)", "supervises(john,tom)", "worksin(john,d1)"),
            List.of("directs(tom,d1)", "supervises(john,tom)", "worksin(tom,d1)"));
    assertThat(reversed.removed()).containsExactly("directs(tom,d1)");
  }

  @Test
  void aContradictionDerivesNothingElseAndIsPointedOut() {
    KernelCut revision = revise(KernelTask.of(DEPARTMENTS, List.of(), List.of("emp(john)")));
    assertThat(kernels(revision)).containsExactly(List.of("worksin(john,d1)"));
    assertThat(revision.warnings()).singleElement().asString().contains("is inconsistent");
  }

  @Test
  void aJoinDeepInAnInfiniteChaseIsFound() {
    String path = repeated(12, "parent(X#,X+),");
    assertThat(kernels(ANCESTORS + "person(a). young(a). young(b). ! :- " + path + "young(X0)."))
        .containsExactly("person(a) young(a)");
    assertThat(kernels(ANCESTORS + "person(a). ! :- parent(X,Y), parent(Y,X).")).isEmpty();
  }

  @Test
  void aRewritingThatPassesThroughACoveredQueryIsNotLost() {
    assertThat(kernels("p(X,X) :- r(X,X). r(a,a). ! :- p(Y,Z), p(Z,Y).")).containsExactly("r(a,a)");
  }

  @Test
  void aNullThatIsMergedWithAConstantHandsOnWhatHeldOfIt() {
    String oneParent = ANCESTORS + "Y = Z :- parent(X,Y), parent(X,Z). ! :- person(X), robot(X).";
    assertThat(kernels(oneParent + "person(a). parent(a,b). parent(b,c). parent(d,c). robot(c)."))
        .containsExactly("parent(a,b) parent(b,c) person(a) robot(c)");
  }

  @Test
  void twoConstantsClashThroughTheNullThatEqualsBoth() {
    assertThat(
            kernels(
                """
                r(X,N), s(X,N) :- p(X).
                Y = Z :- r(X,Y), r(X,Z).
                Y = Z :- s(X,Y), s(X,Z).
                p(a). r(a,b). s(a,c).
                """))
        .containsExactly("p(a) r(a,b) s(a,c)");
  }

  @Test
  void keysThatDoNotConflictNeedNoFiniteModel() {
    assertThat(
            kernels(
                """
                next(X,Y) :- number(X).  number(Y) :- next(X,Y).
                Y = Z :- next(X,Y), next(X,Z).  Y = Z :- next(Y,X), next(Z,X).
                ! :- next(X,zero).
                number(zero). next(a,b). next(c,b).
                """))
        .containsExactly("next(a,b) next(c,b)");
  }

  @Test
  void theVariablesOfAFactAreNullsOfThatStatementAlone() {
    String apart = "! :- p(X), q(X). ";
    assertThat(kernels(apart + "p(X). q(X).")).isEmpty();
    assertThat(kernels(apart + "p(X). p(X), q(X).")).containsExactly("p(X_2) q(X_2)");
    assertThat(kernels(apart + "p(X), r(a,X). r(a,b). q(b). Y = Z :- r(X,Y), r(X,Z)."))
        .containsExactly("p(X) q(b) r(a,X) r(a,b)");
  }

  @Test
  void equalitiesMayStandAnywhere() {
    assertThat(kernels("p(a,a). p(a,b). ! :- p(X,Y), X = Y. ! :- p(X,Y), a = b."))
        .containsExactly("p(a,a)");
    assertThat(kernels("p(a). q(X,Y), Y = b :- p(X).", "q(a,b)")).containsExactly("p(a)");
    assertThat(kernels("p(X), X = c. X = a :- p(X). p(a).")).containsExactly("p(c)");
    assertThatThrownBy(() -> revise("p(a).\na = b.")).hasMessageContaining("line 2: a = b cannot");
  }

  @Test
  void theTopPredicateHoldsOfConstantsAndOfNulls() {
    String rules = "@top thing r(X,N) :- p(X). q(X) :- thing(X). p(a). ";
    assertThat(kernels(rules, "r(a,Y), q(Y)")).containsExactly("p(a)");
    assertThat(revise(rules, "q(unheard)").ending()).isEqualTo(KernelCut.Ending.INFEASIBLE);
  }

  @Test
  void guardedRulesWithAnInfiniteChaseAreSettledWhenTheDepthsDoNotMatter() {
    assertThat(
            kernels(
                ANCESTORS
                    + "noble(Y) :- parent(X,Y), noble(X). ! :- noble(X), serf(X)."
                    + "person(a). noble(a). parent(a,b). serf(b). serf(c)."))
        .containsExactly("noble(a) parent(a,b) serf(b)");
  }

  @Test
  void whatNoBoundSettlesIsRefusedUnlessItHasNoBearing() {
    String order =
        ANCESTORS
            + "above(X,Y) :- parent(X,Y). above(X,Z) :- above(X,Y), parent(Y,Z). person(a). p(a).";
    assertThatThrownBy(() -> revise(order + "! :- above(X,X)."))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("cannot find all the kernels", "bound of 64 nested nulls");
    assertThat(kernels(order + "! :- p(X).")).containsExactly("p(a)");
  }

  @Test
  void exponentiallyManyKernelsAreListedUpToTheLimit() {
    DlgpDocument diamonds =
        DlgpDocument.parse(
            "at(n0). at(Y) :- at(X), road(X,Y,R). ! :- at(n8)."
                + repeated(8, "road(n#,n+,high). road(n#,n+,low)."),
            "diamonds");
    IntFunction<KernelTask> upTo =
        limit -> new KernelTask(diamonds, List.of(), List.of(), List.of(), List.of(), false, limit);
    KernelCut revision = revise(upTo.apply(256));
    assertThat(revision.kernels()).hasSize(256).doesNotHaveDuplicates();
    assertThat(revision.removed()).containsExactly("at(n0)");
    assertThatThrownBy(() -> revise(upTo.apply(255))).hasMessageContaining("the limit of 255");
  }

  @Test
  void theOrderOfTheFactsDoesNotSwayATie() {
    List<String> facts = new ArrayList<>(repeated(7, "r(n#,n+).").lines().toList());
    Set<List<String>> incisions = new HashSet<>();
    for (int seed = 0; seed < 5; seed++) {
      Collections.shuffle(facts, new Random(seed));
      incisions.add(revise("! :- r(X,Y), r(Y,Z), r(Z,U)." + String.join(" ", facts)).removed());
    }
    assertThat(incisions).hasSize(1);
  }

  @Test
  void aKeyWithManyValuesKeepsOne() {
    KernelCut revision = revise("Y = Z :- r(X,Y), r(X,Z)." + repeated(60, "r(a,v#)."));
    assertThat(revision.ending()).isEqualTo(KernelCut.Ending.OPTIMAL);
    assertThat(revision.removed()).hasSize(59);
  }
}
