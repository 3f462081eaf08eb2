package org.ontoevolve.internal.translation;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import org.ontoevolve.internal.clingo.Atom;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.fact.Relation;
import org.ontoevolve.internal.inference.Theory;
import org.ontoevolve.internal.strategy.Minimize;
import org.ontoevolve.internal.strategy.Problem;
import org.ontoevolve.internal.text.Resources;
import org.ontoevolve.internal.time.Deadline;

/** One problem as the parts of a logic program, in the order in which they are ground. */
public final class Translation {
  /** The constant that stands for the level being opened, in every part. */
  public static final String PARAMETER = "level";

  private final Problem problem;
  private final TermTests tests;
  private final List<Clause> clauses;
  private final PlaceholderStock placeholders;

  public Translation(Problem problem) {
    this.problem = problem;
    this.tests = new TermTests(problem.request().lexicon());
    this.clauses = Clauses.of(problem, tests);
    this.placeholders = new PlaceholderStock(problem, clauses);
  }

  /** The knowledge base, the change, and what is known of their terms. */
  public String instance(Deadline deadline) {
    Facts facts = new Facts();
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
    List<Relation> hierarchies =
        Relation.ALL.stream().filter(it -> problem.isRepair() && it.isHierarchy()).toList();
    return forEachRelation("price.lp")
        + Templates.fill("orphan.lp", hierarchies, problem.prices().ordering())
        + "\n"
        + Resources.text(Translation.class, "shallowness.lp")
        + "\n"
        + Minimize.constants(problem.prices().ordering().depthsByLevel())
        + Minimize.ENCODING;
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
  public boolean addPlaceholders(BiFunction<String, Integer, List<Atom>> groundAtoms) {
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
    Theory theory = problem.theory();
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
    return Templates.fill(file, Relation.ALL, problem.prices().ordering());
  }
}
