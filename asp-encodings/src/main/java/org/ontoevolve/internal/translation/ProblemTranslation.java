package org.ontoevolve.internal.translation;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import org.ontoevolve.internal.clingo.ClingoAtom;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.inference.IndexedDeds;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.strategy.MinimizeHierarchy;
import org.ontoevolve.internal.text.BundledResources;
import org.ontoevolve.internal.time.Deadline;

/** One problem as the parts of a logic program, in the order in which they are ground. */
public final class ProblemTranslation {
  /** The constant that stands for the level being opened, in every part. */
  public static final String PARAMETER = "level";

  private final EvolutionProblem problem;
  private final TermTests tests;
  private final List<RuleClause> clauses;
  private final PlaceholderStock placeholders;

  public ProblemTranslation(EvolutionProblem problem) {
    this.problem = problem;
    this.tests = new TermTests(problem.request().lexicon());
    this.clauses = RuleClauseBuilder.of(problem, tests);
    this.placeholders = new PlaceholderStock(problem, clauses);
  }

  /** The knowledge base, the change, and what is known of their terms. */
  public String instance(Deadline deadline) {
    AspFactText facts = new AspFactText();
    new InstanceFacts(problem, deadline, facts).write(clauses, tests, terms());
    placeholders.write(facts);
    return facts.toString();
  }

  /** What holds before any level is opened, with or without the deterministic side-effects. */
  public String start(boolean deterministic) {
    return "#defined started/0.\n"
        + tests.rules()
        + forEachRelation("start.lp")
        + (deterministic ? DeterministicRules.of(clauses) : "");
  }

  /** Finds the potential side-effects up to the level. Grounding alone settles all of this part. */
  public String expand() {
    return forEachRelation("expand.lp") + ExpansionRules.of(clauses, problem.isRepair());
  }

  /** Guesses and checks the side-effects, while {@code current(level)} holds. */
  public String check() {
    return "#show.\n"
        + forEachRelation("guess.lp")
        + (makesPlaceholders() ? forEachRelation("founded.lp") : "")
        + ValidityRules.of(clauses);
  }

  /** Closes a level that has no answer set, and derives {@code waiting(level,Next)}. */
  public String close() {
    return "started.\n" + forEachRelation("close.lp");
  }

  /** Ranks the answer sets. It is ground once, at the last level. */
  public String optimize() {
    List<FactRelation> hierarchies =
        FactRelation.ALL.stream().filter(it -> problem.isRepair() && it.isHierarchy()).toList();
    return forEachRelation("price.lp")
        + EncodingTemplates.fill("orphan.lp", hierarchies, problem.costModel().ordering())
        + "\n"
        + BundledResources.text(ProblemTranslation.class, "shallowness.lp")
        + "\n"
        + MinimizeHierarchy.constants(problem.costModel().ordering().depthsByLevel())
        + MinimizeHierarchy.ENCODING;
  }

  /** Whether some dependency says {@code exists new}. */
  public boolean makesPlaceholders() {
    return placeholders.isNeeded();
  }

  /**
   * Makes the placeholders that an expansion asks for.
   *
   * @param groundAtoms gives the expansion's atoms by name and arity
   * @return whether the instance has grown, and must be ground afresh
   */
  public boolean addPlaceholders(BiFunction<String, Integer, List<ClingoAtom>> groundAtoms) {
    return placeholders.replenish(groundAtoms);
  }

  /** The numbers of the terms that the program can mention. */
  public BitSet terms() {
    BitSet terms = new BitSet();
    FactTable table = problem.request().table();
    for (int fact = 0; fact < table.size(); fact++) {
      for (int position = 0; position < table.relation(fact).arity(); position++) {
        terms.set(table.argument(fact, position));
      }
    }
    IndexedDeds theory = problem.theory();
    for (int ded = 0; ded < theory.deds().size(); ded++) {
      for (int slot = 0; slot < theory.deds().get(ded).slots().size(); slot++) {
        if (theory.constant(ded, slot) >= 0) {
          terms.set(theory.constant(ded, slot));
        }
      }
    }
    placeholders.markTerms(terms);
    return terms;
  }

  private String forEachRelation(String file) {
    return EncodingTemplates.fill(file, FactRelation.ALL, problem.costModel().ordering());
  }
}
