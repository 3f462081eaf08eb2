package org.ontoevolve.internal.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.NodeFactory;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.change.Protection;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.focused.FocusedStrategy;
import org.ontoevolve.internal.inference.ViolationFinder;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.strategy.SearchLimits;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.writeback.RequestReader;
import org.ontoevolve.testing.Fixtures;

/** Repairs that may leave violations. Set {@code -Dseeds=N} for a longer run. */
class PartialRepairTest {
  private static final int SEEDS = Integer.getInteger("seeds", 200);
  private static final SearchLimits PARTIAL =
      SearchLimits.NONE.with(SearchLimits.Leaving.AS_LAST_RESORT);

  @Test
  void leavesTheFewestViolationsAndIsThenTheOptimumOfABruteForceSearch() {
    int partial = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomCase example = new RandomCase(seed);
      BruteForce oracle = new BruteForce(example);
      String term = seed % 2 == 0 ? "c1" : "i1";
      int maxLevel = List.of(Ordering.MAX_LEVEL, 11, 7).get(seed % 3);
      oracle.protect(term);
      oracle.limit(maxLevel);
      oracle.requireCycles();
      Protection protection =
          new Protection.Subjects(
              term, Set.of(NodeFactory.createURI("http://example.org/" + term)));
      EvolutionProblem problem = repair(kb(example), protection).limitedBy(PARTIAL.upTo(maxLevel));
      EvolutionStep.Done done = solve(problem, Deadline.none());

      assertThat(done.proven()).isTrue();
      assertThat(violationsAfter(done))
          .as("seed %d%n%s%s", seed, example, done.writeBack().patch())
          .hasSize(done.left())
          .isSubsetOf(violations(problem.kb()));
      if (done.left() > 0 && done.left() <= 3) {
        partial++;
        assertThat(oracle.repairLeaving(done.left() - 1)).as("seed %d%n%s", seed, example).isNull();
      }
      if (done.left() <= 3) {
        assertThat(RandomCasesTest.figures(problem.costModel().cost(done.explanation().flips())))
            .as("seed %d%n%s", seed, example)
            .isEqualTo(oracle.repairLeaving(done.left()));
      }
    }
    assertThat(partial).isGreaterThan(SEEDS / 30);
  }

  @Test
  void stoppedAtAnyMomentItBringsNoNewViolation() {
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      Kb kb = kb(new RandomCase(seed));
      for (int steps = 1; steps < 100; steps *= 3) {
        EvolutionStep.Done done = stoppedAfter(kb, steps);
        assertThat(violationsAfter(done))
            .as(
                "seed %d after %d steps%n%s%s",
                seed, steps, new RandomCase(seed), done.writeBack().patch())
            .hasSize(done.left())
            .isSubsetOf(violations(kb));
      }
    }
  }

  @Test
  void stoppedEarlyItKeepsTheFinishedPartsAndDeletesNoTermByHalves() {
    String turtle =
        IntStream.range(0, 5)
            .mapToObj(
                ":p%1$d rdfs:range :C . :a%1$d :p%1$d :b%1$d , :c%1$d . :A%1$d < :B%1$d . :B%1$d < :A%1$d ."
                    ::formatted)
            .collect(Collectors.joining("\n"));
    Kb kb = new Kb(Fixtures.document(turtle), DedSet.profile("strict"));
    Set<Integer> amountsLeft = new HashSet<>();
    for (int steps = 1; !amountsLeft.contains(0); steps += 5) {
      EvolutionStep.Done done = stoppedAfter(kb, steps);
      amountsLeft.add(done.left());

      assertThat(violationsAfter(done)).isSubsetOf(violations(kb));
      assertThat(done.proven() && done.left() > 0).isFalse();
      assertThat(
              done.writeBack().patch().deleted().stream()
                  .map(quad -> quad.asTriple().toString().replaceAll(".*/(p\\d+)\\b.*|.*", "$1"))
                  .filter(property -> !property.isEmpty())
                  .collect(Collectors.groupingBy(property -> property, Collectors.counting())))
          .as("after %d steps", steps)
          .allSatisfy((property, triples) -> assertThat(triples).isEqualTo(3));
    }
    assertThat(amountsLeft).hasSizeGreaterThan(2);
  }

  /** The deadline expires when the search has asked about so many facts. */
  private static EvolutionStep.Done stoppedAfter(Kb kb, int steps) {
    Deadline deadline = Deadline.none();
    AtomicInteger asked = new AtomicInteger();
    Protection counter =
        new Protection.Imported(
            "nothing",
            fact -> {
              if (asked.incrementAndGet() == steps) {
                deadline.cancel();
              }
              return false;
            });
    return solve(repair(kb, counter).limitedBy(PARTIAL), deadline);
  }

  private static Kb kb(RandomCase example) {
    return new Kb(Fixtures.document(example.turtle()), DedSet.NONE.with(example.dedText(), "f"));
  }

  private static EvolutionProblem repair(Kb kb, Protection protection) {
    return new EvolutionProblem(
        RequestReader.read(kb, List.of(), false),
        Ordering.DEFAULT,
        EvolutionProblem.Mode.REPAIR,
        List.of(protection));
  }

  private static EvolutionStep.Done solve(EvolutionProblem problem, Deadline deadline) {
    return (EvolutionStep.Done) EvolutionStep.run(problem, FocusedStrategy::solve, deadline);
  }

  /** Those of the patched triples, read afresh. */
  private static Set<String> violationsAfter(EvolutionStep.Done done) {
    Kb kb = done.problem().kb();
    return violations(new Kb(kb.document().apply(done.writeBack().patch()), kb.deds().given()));
  }

  private static Set<String> violations(Kb kb) {
    Set<String> all = new HashSet<>();
    FactOverlay world = kb.world();
    new ViolationFinder(kb.theory().constraints(), world)
        .everywhere(
            each -> {
              all.add(
                  each.ded().name()
                      + IntStream.of(each.body())
                          .mapToObj(fact -> FactTriples.triple(world, fact))
                          .toList());
              return true;
            });
    return all;
  }
}
