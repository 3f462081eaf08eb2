package org.ontoevolve.internal.translation;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.ontoevolve.internal.change.RequestedFact;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.inference.PlaceholderFactory;
import org.ontoevolve.internal.inference.ViolationFinder;
import org.ontoevolve.internal.strategy.CostModel;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.time.Deadline;

/** What the paper calls the instance: the whole knowledge base and the change, as facts. */
final class InstanceFacts {
  private final EvolutionProblem problem;
  private final Deadline deadline;
  private final AspFactText facts;

  InstanceFacts(EvolutionProblem problem, Deadline deadline, AspFactText facts) {
    this.problem = problem;
    this.deadline = deadline;
    this.facts = facts;
  }

  static String depth(TermKind kind) {
    return "depth_" + kind.name().toLowerCase(Locale.ROOT);
  }

  void write(List<RuleClause> clauses, TermTests tests, BitSet terms) {
    writeKnowledgeBase();
    facts.comment("The change.");
    for (RequestedFact demand : problem.demands()) {
      facts.add(
          demand.holds() ? "required" : "forbidden", problem.request().table(), demand.fact());
    }
    writeTests(tests, terms);
    writeDepths(terms);
    writeWitnessRanges(clauses);
    if (problem.mode() == EvolutionProblem.Mode.KEEP_VIOLATIONS) {
      writeViolations();
    }
  }

  private void writeKnowledgeBase() {
    facts.comment("The knowledge base. A written fact ends with the number of its triples.");
    FactTable table = problem.kb().table();
    CostModel costModel = problem.costModel();
    for (int fact = 0; fact < table.size(); fact++) {
      if (fact % 4096 == 0) {
        deadline.check();
      }
      if (problem.kb().isWritten(fact)) {
        facts.add("written", table, fact, costModel.writtenTriples(fact));
      } else {
        facts.add(costModel.isOriginal(fact) ? "original" : "free", table, fact);
      }
    }
  }

  private void writeTests(TermTests tests, BitSet terms) {
    facts.comment("The terms that pass each test.");
    tests
        .byPredicate()
        .forEach(
            (predicate, test) -> {
              deadline.check();
              facts.declare(predicate, 1);
              terms.stream().filter(test).forEach(term -> facts.add(predicate, term));
            });
    facts.comment("Declaring a placeholder costs nothing.");
    for (int term : terms.stream().toArray()) {
      if (PlaceholderFactory.isPlaceholder(problem.request().lexicon().node(term))) {
        for (TermKind kind : TermKind.values()) {
          facts.add("free_" + kind.declaration().keyword(), term);
        }
      }
    }
  }

  private void writeDepths(BitSet terms) {
    facts.comment("The depths that count and are not 0.");
    for (TermKind kind : TermKind.values()) {
      String predicate = depth(kind);
      facts.declare(predicate, 2);
      terms.stream()
          .filter(term -> !problem.isRepair() && problem.kb().depth(kind, term) > 0)
          .forEach(term -> facts.add(predicate, term, problem.kb().depth(kind, term)));
    }
  }

  private void writeWitnessRanges(List<RuleClause> clauses) {
    for (TermKind kind : TermKind.values()) {
      String predicate = RuleClauseBuilder.range(kind);
      if (clauses.stream()
          .flatMap(clause -> clause.ways().stream())
          .flatMap(way -> way.picks().stream())
          .anyMatch(literal -> literal.startsWith(predicate))) {
        facts.comment("The terms that an existential variable ranges over (rules 1 and 2).");
        facts.declare(predicate, 1);
        problem.witnessRange(kind).forEach(term -> facts.add(predicate, term));
      }
    }
  }

  private void writeViolations() {
    facts.comment("The violations that may stay.");
    List<Ded> deds = problem.theory().deds();
    for (int index = 0; index < deds.size(); index++) {
      Ded ded = deds.get(index);
      if (ded.rule()) {
        continue;
      }
      String predicate = "tolerated" + index;
      List<Integer> slots = RuleClauseBuilder.universals(ded);
      facts.declare(predicate, slots.size());
      new ViolationFinder(problem.theory().only(ded::equals), problem.request().world())
          .everywhere(
              violation -> {
                deadline.check();
                int[] binding = violation.binding();
                facts.add(predicate, slots.stream().mapToInt(slot -> binding[slot]).toArray());
                return true;
              });
    }
  }
}
