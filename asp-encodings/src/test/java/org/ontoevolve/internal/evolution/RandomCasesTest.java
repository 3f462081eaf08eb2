package org.ontoevolve.internal.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.change.Protection;
import org.ontoevolve.internal.change.RequestedFact;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.explanation.RequestClash;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.focused.FocusedStrategy;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.ordering.DeltaCost;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.strategy.EvolutionProblem.Mode;
import org.ontoevolve.internal.strategy.SearchResult;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.validation.KbValidator;
import org.ontoevolve.internal.writeback.RequestReader;
import org.ontoevolve.testing.Fixtures;

/** Random knowledge bases, changes and dependencies. Set {@code -Dseeds=N} for a longer run. */
class RandomCasesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 400);

  private final Map<String, Integer> seen = new TreeMap<>();

  @Test
  void theOptimumIsThatOfABruteForceSearch() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomCase example = new RandomCase(seed);
      try {
        compare(example);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + "\n" + example + "\n" + e.getMessage(), e);
      }
    }
    assertThat(seen)
        .containsOnlyKeys("EVOLVE", "KEEP_VIOLATIONS", "REPAIR", "infeasible", "tie")
        .allSatisfy((outcome, times) -> assertThat(times).isGreaterThan(SEEDS / 50));
  }

  @Test
  void rankedResultsUnderProtectionAreThoseOfABruteForceSearch() {
    int alternatives = 0;
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      RandomCase example = new RandomCase(~seed);
      BruteForce oracle = new BruteForce(example);
      EvolutionProblem problem = decided(example, oracle, seed);
      EvolutionStep best =
          EvolutionStep.run(
              problem,
              seed % 4 < 2 ? FocusedStrategy::solve : FocusedStrategy::solveGroundingAfresh,
              Deadline.none());
      RankedResults ranking =
          best instanceof EvolutionStep.Done done
              ? RankedResults.of(done, 4, Ordering.MAX_LEVEL, Deadline.none())
              : new RankedResults(List.of(), true);
      for (EvolutionStep.Done result : ranking.results()) {
        assertThat(figures(problem.costModel().cost(result.explanation().flips())))
            .as("seed %d%n%s", seed, example)
            .isEqualTo(oracle.solve(problem.isRepair()));
        oracle.exclude(
            result.sideEffects().intStream().mapToObj(fact -> turtle(problem, fact)).toList());
      }
      if (ranking.exhausted()) {
        assertThat(oracle.solve(problem.isRepair())).as("seed %d%n%s", seed, example).isNull();
      }
      alternatives += Math.max(0, ranking.results().size() - 1);
    }
    assertThat(alternatives).isGreaterThan(SEEDS / 10);
  }

  /** The case with some protection and a placing of depths, which the oracle is told as well. */
  private static EvolutionProblem decided(RandomCase example, BruteForce oracle, int seed) {
    Kb kb = new Kb(Fixtures.document(example.turtle()), DedSet.NONE.with(example.dedText(), "f"));
    Mode mode = oracle.isValid() ? Mode.EVOLVE : seed % 5 < 3 ? Mode.REPAIR : Mode.KEEP_VIOLATIONS;
    List<RequestedEdit> edits =
        mode == Mode.REPAIR ? List.of() : Fixtures.edits(kb.document(), example.edits());
    Ordering ordering = Ordering.parse(seed % 2 == 0 ? "depths by-level" : "", "levels");
    if (ordering.depthsByLevel()) {
      oracle.rankDepthsByLevel();
    }
    String term = List.of("c1", "i1", "nothing").get(seed % 3);
    oracle.protect(term);
    Node subject = NodeFactory.createURI("http://example.org/" + term);
    return new EvolutionProblem(RequestReader.read(kb, edits, false), ordering, mode)
        .protecting(List.of(new Protection.Subjects(term, Set.of(subject))));
  }

  private static String turtle(EvolutionProblem problem, int fact) {
    return NTriples.line(FactTriples.triple(problem.request().world(), fact))
        .replace("<http://example.org/", ":")
        .replace("<" + BuiltInTerms.RDF + "type", "a")
        .replace("<" + BuiltInTerms.RDF, "rdf:")
        .replace("<" + BuiltInTerms.RDFS, "rdfs:")
        .replaceAll(">| \\.$", "");
  }

  @Test
  void aPatchedKnowledgeBaseEvolvesAsIfReadAfresh() {
    for (int seed = 0; seed < SEEDS / 4; seed++) {
      RandomCase example = new RandomCase(seed);
      DedSet deds = DedSet.NONE.with(example.dedText(), "f");
      Document wanted = Fixtures.document(example.turtle());
      Document other = Fixtures.document(new RandomCase(~seed).turtle());
      Kb patched = new Kb(other, deds).apply(new Patch(quads(other), quads(wanted)));
      List<RequestedEdit> edits = Fixtures.edits(wanted, example.edits());

      assertThat(patched.isFlat()).isFalse();
      assertThat(outcome(patched, edits, seed % 2 == 0))
          .as("seed %d", seed)
          .isEqualTo(outcome(new Kb(wanted, deds), edits, seed % 2 == 0));
    }
  }

  private static List<Quad> quads(Document document) {
    return IntStream.range(0, document.size()).mapToObj(document::quad).toList();
  }

  private static Optional<Patch> outcome(Kb kb, List<RequestedEdit> edits, boolean drop) {
    EvolutionProblem problem =
        new EvolutionProblem(
            RequestReader.read(kb, edits, drop), Ordering.DEFAULT, Mode.KEEP_VIOLATIONS);
    return EvolutionStep.run(problem, FocusedStrategy::solve, Deadline.none())
            instanceof EvolutionStep.Done done
        ? Optional.of(done.writeBack().patch())
        : Optional.empty();
  }

  private void compare(RandomCase example) {
    BruteForce oracle = new BruteForce(example);
    Kb kb = new Kb(Fixtures.document(example.turtle()), DedSet.NONE.with(example.dedText(), "f"));
    assertThat(KbValidator.findings(kb).isEmpty()).isEqualTo(oracle.isValid());
    ChangeRequest request =
        RequestReader.read(kb, Fixtures.edits(kb.document(), example.edits()), false);
    Mode mode = oracle.isValid() ? Mode.EVOLVE : Mode.KEEP_VIOLATIONS;
    compare(oracle, new EvolutionProblem(request, Ordering.DEFAULT, mode));
    compare(
        oracle,
        new EvolutionProblem(
            RequestReader.read(kb, List.of(), false), Ordering.DEFAULT, Mode.REPAIR));
  }

  private void compare(BruteForce oracle, EvolutionProblem problem) {
    long[] expected = oracle.solve(problem.isRepair());
    EvolutionStep evolution = EvolutionStep.run(problem, FocusedStrategy::solve, Deadline.none());
    if (expected == null) {
      seen.merge("infeasible", 1, Integer::sum);
      assertThat(evolution).isInstanceOf(EvolutionStep.Infeasible.class);
      needsEachRequest(problem, ((EvolutionStep.Infeasible) evolution).clash());
      return;
    }
    seen.merge(problem.mode().name(), 1, Integer::sum);
    seen.merge("tie", oracle.hasTie() ? 1 : 0, Integer::sum);
    assertThat(evolution).as("%s", problem.mode()).isInstanceOf(EvolutionStep.Done.class);
    EvolutionStep.Done done = (EvolutionStep.Done) evolution;
    assertThat(figures(problem.costModel().cost(done.explanation().flips())))
        .as("%s", problem.mode())
        .isEqualTo(expected);
    assertThat(
            ((SearchResult.Found) FocusedStrategy.solveGroundingAfresh(problem, Deadline.none())))
        .as("with each part ground as a whole")
        .matches(found -> found.flips().equals(done.explanation().flips()))
        .matches(found -> found.tie().isPresent() == oracle.hasTie());
    assertThat(done.tie().isPresent()).as("tie in %s", problem.mode()).isEqualTo(oracle.hasTie());
    if (problem.mode() != Mode.KEEP_VIOLATIONS) {
      Checks.isValidAndSuccessful(done);
      Checks.writesNothingRedundant(done);
    }
  }

  private static void needsEachRequest(EvolutionProblem problem, RequestClash clash) {
    var theory =
        problem
            .theory()
            .only(ded -> clash.deds().contains(ded) || (problem.isRepair() && ded.rule()));
    assertThat(
            FocusedStrategy.isFeasible(
                problem.restrictedTo(clash.demands(), theory), Deadline.none()))
        .isFalse();
    for (RequestedFact demand : clash.demands()) {
      List<RequestedFact> others = new ArrayList<>(clash.demands());
      others.remove(demand);
      assertThat(FocusedStrategy.isFeasible(problem.restrictedTo(others, theory), Deadline.none()))
          .isTrue();
    }
  }

  static long[] figures(DeltaCost cost) {
    long[] figures = new long[BruteForce.WRITTEN + 1];
    cost.counts().forEach((level, count) -> figures[31 - level] = count);
    cost.depths().forEach((level, sum) -> figures[BruteForce.DEPTHS + 31 - level] = -sum);
    figures[BruteForce.ORPHANS] = cost.orphans();
    figures[BruteForce.IMPLIED] = cost.implied();
    figures[BruteForce.WRITTEN] = cost.writtenDeleted();
    return figures;
  }
}
