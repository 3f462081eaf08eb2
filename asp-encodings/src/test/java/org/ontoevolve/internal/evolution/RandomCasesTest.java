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
import org.ontoevolve.internal.change.Demand;
import org.ontoevolve.internal.change.Protection;
import org.ontoevolve.internal.change.Request;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.explanation.Clash;
import org.ontoevolve.internal.fact.Vocabulary;
import org.ontoevolve.internal.focused.Focused;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.Statements;
import org.ontoevolve.internal.ordering.Cost;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Edit;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.strategy.Problem;
import org.ontoevolve.internal.strategy.Problem.Mode;
import org.ontoevolve.internal.strategy.Solution;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.validation.Validator;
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
      Problem problem = decided(example, oracle, seed);
      Evolution best =
          Evolution.run(
              problem,
              seed % 4 < 2 ? Focused::solve : Focused::solveGroundingAfresh,
              Deadline.none());
      Ranking ranking =
          best instanceof Evolution.Done done
              ? Ranking.of(done, 4, Ordering.MAX_LEVEL, Deadline.none())
              : new Ranking(List.of(), true);
      for (Evolution.Done result : ranking.results()) {
        assertThat(figures(problem.prices().cost(result.explanation().flips())))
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
  private static Problem decided(RandomCase example, BruteForce oracle, int seed) {
    Kb kb = new Kb(Fixtures.document(example.turtle()), DedSet.NONE.with(example.dedText(), "f"));
    Mode mode = oracle.isValid() ? Mode.EVOLVE : seed % 5 < 3 ? Mode.REPAIR : Mode.KEEP_VIOLATIONS;
    List<Edit> edits =
        mode == Mode.REPAIR ? List.of() : Fixtures.edits(kb.document(), example.edits());
    Ordering ordering = Ordering.parse(seed % 2 == 0 ? "depths by-level" : "", "levels");
    if (ordering.depthsByLevel()) {
      oracle.rankDepthsByLevel();
    }
    String term = List.of("c1", "i1", "nothing").get(seed % 3);
    oracle.protect(term);
    Node subject = NodeFactory.createURI("http://example.org/" + term);
    return new Problem(RequestReader.read(kb, edits, false), ordering, mode)
        .protecting(List.of(new Protection.Subjects(term, Set.of(subject))));
  }

  private static String turtle(Problem problem, int fact) {
    return NTriples.line(Statements.triple(problem.request().world(), fact))
        .replace("<http://example.org/", ":")
        .replace("<" + Vocabulary.RDF + "type", "a")
        .replace("<" + Vocabulary.RDF, "rdf:")
        .replace("<" + Vocabulary.RDFS, "rdfs:")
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
      List<Edit> edits = Fixtures.edits(wanted, example.edits());

      assertThat(patched.isFlat()).isFalse();
      assertThat(outcome(patched, edits, seed % 2 == 0))
          .as("seed %d", seed)
          .isEqualTo(outcome(new Kb(wanted, deds), edits, seed % 2 == 0));
    }
  }

  private static List<Quad> quads(Document document) {
    return IntStream.range(0, document.size()).mapToObj(document::quad).toList();
  }

  private static Optional<Patch> outcome(Kb kb, List<Edit> edits, boolean drop) {
    Problem problem =
        new Problem(RequestReader.read(kb, edits, drop), Ordering.DEFAULT, Mode.KEEP_VIOLATIONS);
    return Evolution.run(problem, Focused::solve, Deadline.none()) instanceof Evolution.Done done
        ? Optional.of(done.writeBack().patch())
        : Optional.empty();
  }

  private void compare(RandomCase example) {
    BruteForce oracle = new BruteForce(example);
    Kb kb = new Kb(Fixtures.document(example.turtle()), DedSet.NONE.with(example.dedText(), "f"));
    assertThat(Validator.findings(kb).isEmpty()).isEqualTo(oracle.isValid());
    Request request = RequestReader.read(kb, Fixtures.edits(kb.document(), example.edits()), false);
    Mode mode = oracle.isValid() ? Mode.EVOLVE : Mode.KEEP_VIOLATIONS;
    compare(oracle, new Problem(request, Ordering.DEFAULT, mode));
    compare(
        oracle,
        new Problem(RequestReader.read(kb, List.of(), false), Ordering.DEFAULT, Mode.REPAIR));
  }

  private void compare(BruteForce oracle, Problem problem) {
    long[] expected = oracle.solve(problem.isRepair());
    Evolution evolution = Evolution.run(problem, Focused::solve, Deadline.none());
    if (expected == null) {
      seen.merge("infeasible", 1, Integer::sum);
      assertThat(evolution).isInstanceOf(Evolution.Infeasible.class);
      needsEachRequest(problem, ((Evolution.Infeasible) evolution).clash());
      return;
    }
    seen.merge(problem.mode().name(), 1, Integer::sum);
    seen.merge("tie", oracle.hasTie() ? 1 : 0, Integer::sum);
    assertThat(evolution).as("%s", problem.mode()).isInstanceOf(Evolution.Done.class);
    Evolution.Done done = (Evolution.Done) evolution;
    assertThat(figures(problem.prices().cost(done.explanation().flips())))
        .as("%s", problem.mode())
        .isEqualTo(expected);
    assertThat(((Solution.Found) Focused.solveGroundingAfresh(problem, Deadline.none())))
        .as("with each part ground as a whole")
        .matches(found -> found.flips().equals(done.explanation().flips()))
        .matches(found -> found.tie().isPresent() == oracle.hasTie());
    assertThat(done.tie().isPresent()).as("tie in %s", problem.mode()).isEqualTo(oracle.hasTie());
    if (problem.mode() != Mode.KEEP_VIOLATIONS) {
      Checks.isValidAndSuccessful(done);
      Checks.writesNothingRedundant(done);
    }
  }

  private static void needsEachRequest(Problem problem, Clash clash) {
    var theory =
        problem
            .theory()
            .only(ded -> clash.deds().contains(ded) || (problem.isRepair() && ded.rule()));
    assertThat(Focused.isFeasible(problem.restrictedTo(clash.demands(), theory), Deadline.none()))
        .isFalse();
    for (Demand demand : clash.demands()) {
      List<Demand> others = new ArrayList<>(clash.demands());
      others.remove(demand);
      assertThat(Focused.isFeasible(problem.restrictedTo(others, theory), Deadline.none()))
          .isTrue();
    }
  }

  private static long[] figures(Cost cost) {
    long[] figures = new long[BruteForce.WRITTEN + 1];
    cost.counts().forEach((level, count) -> figures[31 - level] = count);
    cost.depths().forEach((level, sum) -> figures[BruteForce.DEPTHS + 31 - level] = -sum);
    figures[BruteForce.ORPHANS] = cost.orphans();
    figures[BruteForce.IMPLIED] = cost.implied();
    figures[BruteForce.WRITTEN] = cost.writtenDeleted();
    return figures;
  }
}
