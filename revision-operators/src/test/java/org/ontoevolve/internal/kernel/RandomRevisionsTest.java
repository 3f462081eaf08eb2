package org.ontoevolve.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.kernel.Revisions.kernels;
import static org.ontoevolve.internal.kernel.Revisions.revise;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.dlgp.DlgpDocument;
import org.ontoevolve.internal.dlgp.DlgpStatement;
import org.ontoevolve.internal.kernel.RandomKb.Kind;

/** Seeded cases against brute force. {@code -Dseeds=N} runs more. */
class RandomRevisionsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 30);

  /** An earlier seed runs into the bound on steps, which is right but takes seconds. */
  private static final int FIRST_SEED = 10;

  /** Runs a check on each case, of which the judge must manage nearly all. */
  private static void forEachCase(Kind kind, int seeds, Consumer<RandomKb> check) {
    int skipped = 0;
    for (int seed = FIRST_SEED; seed < FIRST_SEED + seeds; seed++) {
      RandomKb kb = new RandomKb(seed, kind);
      try {
        kb.chase(kb.facts);
        check.accept(kb);
      } catch (NaiveChase.TooLarge e) {
        skipped++;
      } catch (InputException refusal) {
        assertThat(kind).as("%s%n%s", refusal, kb).isNotEqualTo(Kind.LINEAR);
        assertThat(refusal).hasMessageContaining("bound");
        skipped++;
      }
    }
    assertThat(skipped).isLessThan(seeds / 4);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void theKernelsAreTheMinimalSubsetsThatEntailWhatIsUnwanted(Kind kind) {
    forEachCase(
        kind,
        SEEDS,
        kb -> {
          Predicate<NaiveChase> derives = chase -> chase.holds(RandomKb.parsed(kb.unwanted));
          assertKernels(kb, List.of(), NaiveChase::isInconsistent);
          assertKernels(kb, List.of("!", kb.unwanted), derives.or(NaiveChase::isInconsistent));
          if (!kb.chase(kb.facts).clashes()) {
            assertKernels(kb, List.of(kb.unwanted), derives);
          }
        });
  }

  private static void assertKernels(
      RandomKb kb, List<String> unwanted, Predicate<NaiveChase> isBad) {
    List<List<String>> expected = kb.kernels(isBad);
    assertThat(kernels(revise(KernelTask.of(kb.with(kb.facts), List.of(), unwanted))))
        .as("%s in%n%s", unwanted, kb)
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void theAnswersAreThoseOfTheResultsChase(Kind kind) {
    forEachCase(
        kind,
        SEEDS,
        kb -> {
          DlgpDocument document = kb.with(kb.facts);
          KernelCut revision =
              revise(
                  new KernelTask(
                      document, List.of(), List.of(), List.of(kb.query), List.of(), false, 99));
          assertThat(revision.answers().get(0).tuples())
              .as("%s", kb)
              .containsExactlyInAnyOrderElementsOf(
                  kb.chase(without(kb.facts, revision.removed()))
                      .answers(document.queries(kb.query).get(0)));
        });
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void theFivePostulatesHold(Kind kind) {
    forEachCase(
        kind,
        SEEDS / 2,
        kb -> {
          if (String.join("", kb.facts).contains("U")) {
            return; // The postulates are about sets of ground facts.
          }
          List<String> old = kb.facts.subList(0, 3);
          List<String> fresh = kb.facts.subList(3, 5);
          Predicate<List<String>> entails =
              facts -> {
                NaiveChase chase = kb.chase(facts);
                return chase.isInconsistent() || chase.holds(RandomKb.parsed(kb.unwanted));
              };
          List<String> result = revised(kb, old, fresh);
          assertThat(entails.test(result)).as("consistency: %s", kb).isFalse();
          assertThat(result).as("inclusion: %s", kb).isSubsetOf(kb.facts);
          for (String lost : without(kb.facts, result)) {
            assertThat(kb.subsets())
                .as("core-retainment of %s: %s", lost, kb)
                .anyMatch(set -> entails.test(set) && !entails.test(without(set, List.of(lost))));
          }
          assertThat(revised(kb, kb.facts, old))
              .as("internal change: %s", kb)
              .isEqualTo(revised(kb, kb.facts, fresh));
          assertThat(revised(kb, kb.facts, fresh)).as("pre-expansion: %s", kb).isEqualTo(result);
        });
  }

  /** The facts of the written result, read back. */
  private static List<String> revised(RandomKb kb, List<String> old, List<String> fresh) {
    KernelCut revision = revise(KernelTask.of(kb.with(old), fresh, List.of("!", kb.unwanted)));
    DlgpDocument result = DlgpDocument.parse(revision.dlgp().get(), "result");
    return result.statements().stream()
        .filter(statement -> statement.kind() == DlgpStatement.Kind.FACT)
        .flatMap(statement -> statement.head().stream())
        .map(result.names()::show)
        .sorted()
        .toList();
  }

  private static List<String> without(List<String> all, List<String> some) {
    return all.stream().filter(fact -> !some.contains(fact)).toList();
  }
}
