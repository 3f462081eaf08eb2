package org.ontoevolve.commands;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.clingo.ClingoControl;
import org.ontoevolve.internal.clingo.SolveResult;
import org.ontoevolve.internal.time.Deadline;

/** {@code --strategy}, {@code side-effects} and {@code --emit-asp}. */
class StrategiesTest extends Commands {
  private static final String FIGURE_ONE = ":b < :c . :c < :a . :x a :b .";
  private static final String CYCLE = ":A < :B . :B < :C . :C < :A . :C < :Top .";

  @ParameterizedTest
  @ValueSource(strings = {"levels", "direct"})
  void everyStrategyGivesTheSameReport(String strategy) {
    Path kb = kb(FIGURE_ONE);
    Outcome changed = evolve(kb, "--add", ":a < :b", "--strategy", strategy);
    assertThat(changed.delta()).containsExactly("-b < a", "-b < c", "+a < b", "+c < b");
    assertThat(changed.out()).isEqualTo(evolve(kb, "--add", ":a < :b").out());

    kb(CYCLE);
    assertThat(repair(kb, "--strategy", strategy).patch()).containsExactly("-C < A");
  }

  @Test
  void theTimeLimitHoldsWhileGrounding() {
    Path kb = kb(IntStream.range(0, 200).mapToObj(i -> ":i" + i + " a :B .").collect(joining(" ")));
    Path wide =
        ded("constraint wide: :A(X) -> exists S,T,U,V: :p(S,T), :p(U,V), S != U, T != V, :p(X,S).");
    Object[] runaway = {"--add", ":i0 a :A", "--time-limit", 0.3, "--constraints", wide};

    for (Outcome outcome :
        List.of(
            run("evolve", kb, "--json", "--strategy", "direct", runaway),
            sideEffects(kb, runaway))) {
      assertThat(outcome.status()).isEqualTo("timeout");
      assertThat(outcome.exit()).isEqualTo(3);
    }
  }

  @Test
  void sideEffectsListsTheEditsThatALevelOpens() {
    Path kb = kb(FIGURE_ONE);
    JsonObject all = sideEffects(kb, "--add", ":a < :b").json();
    JsonObject mild = sideEffects(kb, "--add", ":a < :b", "--level", 7).json();

    assertThat(triples(all, "requested", "added")).containsExactly("a < b");
    assertThat(triples(all, "potential", "deleted")).containsExactly("b < a", "b < c", "c < a");
    assertThat(triples(mild, "potential", "deleted")).isEmpty();
    assertThat(triples(mild, "potential", "added"))
        .containsExactly("a < a", "a < b", "a < c", "b < b", "c < b", "c < c")
        .isEqualTo(triples(all, "potential", "added"));
  }

  @Test
  void sideEffectsRefusesAnInvalidKnowledgeBaseUnlessItsViolationsMayStay() {
    Path kb = kb(CYCLE);
    Outcome refused = sideEffects(kb, "--add", ":x a :Top");
    assertThat(refused.exit()).isEqualTo(1);
    assertThat(refused.violatedConstraints()).containsExactly("subclass_acyclic");

    JsonObject kept = sideEffects(kb, "--add", ":x a :Top", "--keep-violations").json();
    assertThat(triples(kept, "potential", "added")).contains("x a Top");
  }

  @Test
  void aLevelOutOfRangeIsBadUsage() {
    Outcome outcome = sideEffects(kb(FIGURE_ONE), "--add", ":a < :b", "--level", -1);
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains("--level takes a number from 0 to 999, not -1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"evolve", "side-effects"})
  void theEmittedProgramHasTheSameCostWhateverTheTermsSay(String command) throws IOException {
    String text = "\"%* a\\n:- #true.\\r:- #true. *% :- #true.\\u0000\"";
    Path kb = kb(FIGURE_ONE + " :x :p " + text + " . :a rdfs:label " + text + " .");
    Path program = folder.resolve("problem.lp");

    assertThat(run(command, kb, "--add", ":a < :b", "--emit-asp", program).exit()).isZero();
    assertThat(solve(program).atoms())
        .extracting(atom -> atom.name().replace("_subClassOf", ""))
        .containsExactlyInAnyOrder("add", "add", "delete", "delete");
  }

  @Test
  void aRepairAndAnInfeasibleChangeAreEmittedToo() throws IOException {
    Path program = folder.resolve("problem.lp");
    assertThat(repair(kb(CYCLE), "--emit-asp", program).exit()).isZero();
    assertThat(solve(program).atoms()).filteredOn(it -> it.name().startsWith("delete")).hasSize(1);

    Outcome clash = evolve(kb(":A < :B ."), "--add", ":X < :Y . :Y < :X", "--emit-asp", program);
    assertThat(clash.status()).isEqualTo("infeasible");
    assertThat(solve(program).hasModel()).isFalse();
  }

  @Test
  void theProgramTakesThePlaceOfNoOtherFileOfTheRun() {
    Path kb = kb(FIGURE_ONE);
    Path change = file("change.rdfp", "");
    Path rules = ded("");
    Path out = folder.resolve("out.ttl");
    Path patch = folder.resolve("out.rdfp");
    Object[] files = {"--change", change, "--out", out, "--patch", patch, "--constraints", rules};

    for (Path taken : List.of(kb, change, rules, out, patch)) {
      Outcome outcome = run("evolve", kb, files, "--emit-asp", taken);
      assertThat(outcome.exit()).isEqualTo(2);
      assertThat(outcome.err()).contains("--emit-asp would overwrite");
    }
  }

  private static Outcome sideEffects(Path kb, Object... options) {
    return run("side-effects", kb, "--json", options);
  }

  private static List<String> triples(JsonObject report, String field, String side) {
    return Outcome.triples(report.getAsJsonObject(field).getAsJsonArray(side));
  }

  private static SolveResult solve(Path program) throws IOException {
    try (ClingoControl control = new ClingoControl()) {
      control.add("base", List.of(), Files.readString(program));
      control.ground("base");
      return control.solve(Deadline.none());
    }
  }
}
