package org.ontoevolve.internal.chase;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Compares conjunctive queries by homomorphisms. */
final class QueryContainment {
  private static final int FREE = Integer.MIN_VALUE;

  private final StepBudget effort;

  QueryContainment(StepBudget effort) {
    this.effort = effort;
  }

  /** Whether the first query has all the answers of the second, over any facts. */
  boolean covers(ConjunctiveQuery general, ConjunctiveQuery special) {
    int[] images = new int[ChaseAtom.width(general.body())];
    Arrays.fill(images, FREE);
    return maps(general.answer(), special.answer(), images)
        && extend(general.body(), 0, special.body(), images);
  }

  /** An equivalent query without needless atoms, its variables numbered from the first. */
  ConjunctiveQuery core(ConjunctiveQuery query) {
    ConjunctiveQuery core = query;
    for (int i = core.body().size() - 1; i >= 0; i--) {
      List<ChaseAtom> rest = new ArrayList<>(core.body());
      rest.remove(i);
      ConjunctiveQuery smaller = new ConjunctiveQuery(core.answer(), rest, core.clash());
      core = covers(core, smaller) ? smaller : core;
    }
    List<ChaseAtom> body = new ArrayList<>(core.body());
    body.sort(Comparator.comparingInt(atom -> atom.predicate));
    IntList order = new IntArrayList(ChaseAtom.variables(body));
    IntUnaryOperator renumber = term -> term < 0 ? ~order.indexOf(term) : term;
    body.replaceAll(atom -> atom.map(renumber));
    return new ConjunctiveQuery(core.answer().map(renumber), body, core.clash());
  }

  private boolean extend(List<ChaseAtom> from, int next, List<ChaseAtom> into, int[] images) {
    if (next == from.size()) {
      return true;
    }
    effort.spend(into.size());
    for (ChaseAtom target : into) {
      if (target.predicate == from.get(next).predicate) {
        int[] more = images.clone();
        if (maps(from.get(next), target, more) && extend(from, next + 1, into, more)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean maps(ChaseAtom atom, ChaseAtom target, int[] images) {
    for (int i = 0; i < atom.terms.length; i++) {
      int term = atom.terms[i];
      if (term < 0 && images[~term] == FREE) {
        images[~term] = target.terms[i];
      } else if ((term < 0 ? images[~term] : term) != target.terms[i]) {
        return false;
      }
    }
    return true;
  }
}
