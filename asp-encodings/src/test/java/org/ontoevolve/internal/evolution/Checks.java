package org.ontoevolve.internal.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.assertj.core.api.Assertions;
import org.ontoevolve.internal.change.RequestedFact;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.inference.ViolationFinder;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.KbUpdate;
import org.ontoevolve.internal.ordering.DeltaCost;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.strategy.SearchStrategy;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.validation.KbValidator;
import org.ontoevolve.internal.writeback.RequestReader;
import org.ontoevolve.testing.Case;
import org.ontoevolve.testing.Fixtures;

/** What every result must satisfy, whichever strategy found it. */
public final class Checks {
  private Checks() {}

  public static EvolutionProblem problem(Case example) {
    Kb kb = example.kb();
    return new EvolutionProblem(
        RequestReader.read(kb, example.change(kb.quads()), false),
        Ordering.DEFAULT,
        example.isRepair() ? EvolutionProblem.Mode.REPAIR : EvolutionProblem.Mode.EVOLVE);
  }

  /** Solves a reference case, and compares the figures. */
  public static EvolutionStep meetsExpectation(Case example, SearchStrategy strategy) {
    EvolutionProblem problem = problem(example);
    EvolutionStep evolution = EvolutionStep.run(problem, strategy, Deadline.none());
    if (example.isInfeasible()) {
      assertThat(evolution).isInstanceOf(EvolutionStep.Infeasible.class);
      return evolution;
    }
    assertThat(evolution).isInstanceOf(EvolutionStep.Done.class);
    EvolutionStep.Done done = (EvolutionStep.Done) evolution;
    assertThat(done.proven()).isTrue();
    DeltaCost cost = problem.costModel().cost(done.explanation().flips());
    Map<Integer, Long> counts = new TreeMap<>();
    cost.counts().forEach((level, count) -> counts.put(level, (long) count));
    assertThat(counts).isEqualTo(example.byLevel("counts"));
    if (example.isRepair()) {
      assertThat(cost.orphans()).as("orphans").isEqualTo(example.figure("orphans"));
      assertThat(cost.implied()).as("implied").isEqualTo(example.figure("implied"));
    } else {
      assertThat(cost.depths()).isEqualTo(example.byLevel("depths"));
    }
    isValidAndSuccessful(done);
    return done;
  }

  /** The patched file, read afresh, is valid, contains the change and has exactly the new facts. */
  public static void isValidAndSuccessful(EvolutionStep.Done done) {
    EvolutionProblem problem = done.problem();
    FactOverlay result = problem.request().world(done.explanation().flips());
    for (RequestedFact demand : problem.demands()) {
      assertThat(result.holds(demand.fact())).isEqualTo(demand.holds());
    }
    if (Case.isLarge(problem.kb()) && isValidAroundThePatch(done, result)) {
      return;
    }
    Kb written = new Kb(patched(done), problem.kb().deds());
    assertThat(KbValidator.findings(written)).isEmpty();
    assertThat(Fixtures.facts(written.world()).equals(Fixtures.facts(result)))
        .as("the patch %s gives the new facts", done.writeBack().patch())
        .isTrue();
  }

  /** The same checks around the facts that the patch reaches; false if it is too large for that. */
  private static boolean isValidAroundThePatch(EvolutionStep.Done done, FactOverlay result) {
    KbUpdate update = KbUpdate.of(done.problem().kb(), done.writeBack().patch());
    if (update.flips().isEmpty()) {
      return false;
    }
    FactOverlay patched = update.kb().world();
    ViolationFinder finder = new ViolationFinder(update.kb().theory(), patched);
    IntList flips = update.flips().get();
    flips.forEach(
        fact -> finder.around(fact, violation -> Assertions.fail(violation.ded().name())));
    assertThat(triples(patched, flips)).isEqualTo(triples(result, done.explanation().flips()));
    return true;
  }

  private static Set<Triple> triples(FactOverlay world, IntList facts) {
    return facts
        .intStream()
        .mapToObj(fact -> FactTriples.triple(world, fact))
        .collect(Collectors.toSet());
  }

  /** No triple that the patch adds of its own accord could be left out. */
  public static void writesNothingRedundant(EvolutionStep.Done done) {
    Document patched = patched(done);
    Set<Triple> all = facts(patched, done);
    for (Quad quad : done.writeBack().patch().added()) {
      if (!done.problem().request().additions().contains(quad)) {
        assertThat(facts(patched.apply(new Patch(List.of(quad), List.of())), done))
            .as("without %s", quad)
            .isNotEqualTo(all);
      }
    }
  }

  private static Set<Triple> facts(Document document, EvolutionStep evolution) {
    return Fixtures.facts(new Kb(document, evolution.problem().kb().deds()).world());
  }

  private static Document patched(EvolutionStep.Done done) {
    return done.problem().kb().document().apply(done.writeBack().patch());
  }
}
