package org.ontoevolve.internal.translation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import org.ontoevolve.internal.clingo.ClingoAtom;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactSet;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.strategy.EvolutionProblem;

/** Converts between a request's facts and a program's effects, such as {@code add_type(3,7)}. */
public final class SideEffectAtoms {
  private SideEffectAtoms() {}

  /** The effect that makes a fact differ from the start. */
  public static String term(EvolutionProblem problem, int fact) {
    FactTable table = problem.request().table();
    FactRelation relation = table.relation(fact);
    String verb = problem.costModel().isOriginal(fact) ? "delete_" : "add_";
    StringJoiner term = new StringJoiner(",", verb + relation.keyword() + "(", ")");
    for (int position = 0; position < relation.arity(); position++) {
      term.add(Integer.toString(table.argument(fact, position)));
    }
    return term.toString();
  }

  /** The facts in which an answer set differs from the knowledge base, ascending. */
  public static IntList flips(EvolutionProblem problem, List<ClingoAtom> shown) {
    FactSet flips = new FactSet();
    shown.forEach(effect -> flips.add(fact(problem, effect, 0)));
    // A repair starts without the implied facts, so it flips those that it does not add.
    for (int fact = 0; problem.isRepair() && fact < problem.kb().table().size(); fact++) {
      if (!problem.costModel().isOriginal(fact)) {
        flips.toggle(fact);
      }
    }
    return flips.toList();
  }

  /**
   * The potential side-effects that an expansion has found, ascending.
   *
   * @param groundAtoms gives the expansion's atoms by name and arity
   */
  public static IntList potential(
      EvolutionProblem problem, BiFunction<String, Integer, List<ClingoAtom>> groundAtoms) {
    IntList facts = new IntArrayList();
    for (FactRelation relation : FactRelation.ALL) {
      for (String role : List.of("newAdd_", "newDelete_")) {
        for (ClingoAtom atom : groundAtoms.apply(role + relation.keyword(), 1 + relation.arity())) {
          facts.add(fact(problem, atom, 1));
        }
      }
    }
    facts.sort(null);
    return facts;
  }

  private static int fact(EvolutionProblem problem, ClingoAtom atom, int firstArgument) {
    String keyword = atom.name().substring(atom.name().indexOf('_') + 1);
    FactRelation relation = FactRelation.named(keyword).orElseThrow();
    int[] terms = new int[3];
    for (int position = 0; position < relation.arity(); position++) {
      terms[position] = atom.argument(firstArgument + position);
    }
    return problem.request().table().intern(relation, terms[0], terms[1], terms[2]);
  }
}
