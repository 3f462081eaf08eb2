package org.ontoevolve.internal.benchmark.protocol;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.evolution.EvolutionStep;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.rdf.TermDictionary;
import org.ontoevolve.internal.validation.KbValidator;

/**
 * Checks a result without trusting any incremental step. The patched triples are indexed and closed
 * afresh; they must pass every constraint, contain the change and have just the delta's facts.
 */
final class ResultVerifier {
  private final Kb fresh;
  private final FactOverlay claimed;

  ResultVerifier(EvolutionStep.Done done) {
    Kb before = done.problem().kb();
    this.fresh = new Kb(before.document().apply(done.writeBack().patch()), before.deds());
    this.claimed = done.problem().request().world(done.explanation().flips());
  }

  /** The knowledge base after the change. */
  Kb kb() {
    return fresh;
  }

  Optional<String> fault(List<RequestedEdit> change) {
    if (!KbValidator.findings(fresh).isEmpty()) {
      return Optional.of("the result is invalid");
    }
    for (RequestedEdit edit : change) {
      if (edit instanceof RequestedEdit.Add add && !holds(add.triple())) {
        return Optional.of("the result lacks " + NTriples.line(add.triple()));
      }
      if (edit instanceof RequestedEdit.Delete delete && holds(delete.triple())) {
        return Optional.of("the result still has " + NTriples.line(delete.triple()));
      }
    }
    return hasClaimedFacts() ? Optional.empty() : Optional.of("the patch does not give the delta");
  }

  private boolean holds(Triple triple) {
    FactOverlay world = fresh.world();
    int subject = fresh.terms().find(triple.getSubject());
    return subject != TermDictionary.NONE
        && facts(world)
            .filter(fact -> world.table().argument(fact, 0) == subject)
            .anyMatch(fact -> FactTriples.triple(world, fact).equals(triple));
  }

  private boolean hasClaimedFacts() {
    FactOverlay world = fresh.world();
    FactTable table = world.table();
    int[] ids = new int[fresh.terms().size()];
    Arrays.setAll(ids, term -> claimed.lexicon().terms().find(fresh.terms().node(term)));
    return facts(world).count() == facts(claimed).count()
        && facts(world)
            .allMatch(
                fact -> {
                  FactRelation relation = table.relation(fact);
                  int first = ids[table.argument(fact, 0)];
                  int second = relation.arity() > 1 ? ids[table.argument(fact, 1)] : 0;
                  int third = relation.arity() > 2 ? ids[table.argument(fact, 2)] : 0;
                  return claimed.holds(claimed.table().find(relation, first, second, third));
                });
  }

  private static IntStream facts(FactOverlay world) {
    return IntStream.range(0, world.table().size()).filter(world::holds);
  }
}
