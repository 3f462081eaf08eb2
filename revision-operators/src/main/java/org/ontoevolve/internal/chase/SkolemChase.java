package org.ontoevolve.internal.chase;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * One run of the Skolem chase towards some goals. Unlike the restricted chase it is monotone: the
 * chase of a subset of the facts is the part that this subset derives.
 *
 * <p>Up to its depth it derives only what is true. With the {@link LabelledNulls folded nulls}
 * added, it derives all that is true and maybe more. Where the two agree, the answer is exact, even
 * if the whole chase is infinite.
 */
final class SkolemChase {
  static final int MAX_ATOMS = 10_000_000;
  private static final int STEPS_PER_ATOM = 10;

  /** Receives a way to derive an atom. The array is reused. */
  interface Premises {
    void accept(int[] atoms, boolean folded);
  }

  private record Step(ChaseAtom head, ChaseMatcher join) {}

  private record Trigger(int place, ChaseMatcher join, BooleanSupplier conclude) {}

  private final ChaseInstance instance = new ChaseInstance();
  private final ChaseProgram program;
  private final LabelledNulls nulls;
  private final StepBudget effort;
  private final List<List<ConjunctiveQuery>> goals = new ArrayList<>();
  private final Int2ObjectMap<List<Trigger>> triggers = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<List<Step>> stepsByHead = new Int2ObjectOpenHashMap<>();
  private final Int2IntMap inventedFor = new Int2IntOpenHashMap();
  private final IntList postponed = new IntArrayList();

  /** The atoms that hold without any fact come first; then those of the facts. */
  private final int axioms;

  private final IntList factOfAtom = new IntArrayList();
  private int done;
  private boolean folding;

  /** Chases the facts to a depth. Each goal is a union of queries. */
  SkolemChase(
      RelevantRules slice, List<List<ConjunctiveQuery>> goals, int depth, StepBudget effort) {
    this.program = new ChaseProgram(slice.vocabulary(), slice.rules(), slice.equalities());
    this.nulls = new LabelledNulls(slice.vocabulary(), depth);
    this.effort = effort;
    for (List<ConjunctiveQuery> union : goals) {
      this.goals.add(union.stream().map(this::projected).toList());
    }
    instance.add(ChaseSignature.TRUE, new int[0]);
    if (slice.predicates().get(ChaseSignature.TOP)) {
      for (int term = 0; term < slice.vocabulary().terms(); term++) {
        instance.add(ChaseSignature.TOP, new int[] {term});
      }
    }
    axioms = instance.size();
    enter(slice);
    program.clauses.forEach(this::prepare);
    saturate();
  }

  private ConjunctiveQuery projected(ConjunctiveQuery query) {
    return new ConjunctiveQuery(
        query.answer(), program.projected(query.answer(), query.body()), query.clash());
  }

  private void enter(RelevantRules slice) {
    for (int number = 0; number < slice.facts().size(); number++) {
      ChaseAtom fact = slice.facts().get(number);
      if (slice.predicates().get(fact.predicate)) {
        int predicate = areConstants(fact.terms) ? fact.predicate : program.entrance(fact);
        if (instance.add(predicate, fact.terms) == axioms + factOfAtom.size()) {
          factOfAtom.add(number);
        }
      }
    }
  }

  private void prepare(ChaseProgram.Clause clause) {
    ChaseAtom head = clause.head();
    ChaseMatcher join = new ChaseMatcher(instance, clause.body(), effort);
    BooleanSupplier conclude =
        () -> {
          int[] terms = join.ground(head);
          if (head.predicate != program.same || nulls.yields(terms[0], terms[1])) {
            add(head.predicate, terms);
          }
          return true;
        };
    stepsByHead
        .computeIfAbsent(head.predicate, unused -> new ArrayList<>())
        .add(new Step(head, join));
    for (int place = 0; place < clause.body().size(); place++) {
      triggers
          .computeIfAbsent(clause.body().get(place).predicate, unused -> new ArrayList<>())
          .add(new Trigger(place, join, conclude));
    }
  }

  private int add(int predicate, int[] terms) {
    if (instance.size() > MAX_ATOMS + factOfAtom.size()) {
      throw new OutOfBounds("the chase grows past its bound of {} derived atoms", MAX_ATOMS);
    }
    return instance.add(predicate, terms);
  }

  private void saturate() {
    for (; done < instance.size(); done++) {
      effort.spend(STEPS_PER_ATOM);
      int predicate = instance.predicate(done);
      if (program.inventions.containsKey(predicate)) {
        invent(done);
      }
      for (Trigger trigger : triggers.getOrDefault(predicate, List.of())) {
        trigger.join().through(trigger.place(), done, trigger.conclude());
      }
    }
  }

  private void invent(int due) {
    int[] frontier = instance.terms(due);
    if (!folding && nulls.folds(frontier)) {
      postponed.add(due);
      return;
    }
    ChaseProgram.Invention invention = program.inventions.get(instance.predicate(due));
    int first = nulls.invent(invention.made(), frontier, invention.nulls());
    int[] terms = Arrays.copyOf(frontier, frontier.length + invention.nulls());
    for (int i = 0; i < invention.nulls(); i++) {
      terms[frontier.length + i] = first + i;
    }
    inventedFor.put(add(invention.made(), terms), due);
  }

  /** Goes on past the depth with folded nulls, and tells whether there was any need to. */
  boolean fold() {
    folding = true;
    postponed.forEach(this::invent);
    saturate();
    return !postponed.isEmpty();
  }

  int goalCount() {
    return goals.size();
  }

  /** The tuples of constants that answer a goal so far. A clash answers with the empty tuple. */
  Set<IntList> answers(int goal) {
    Set<IntList> answers = new HashSet<>();
    for (ConjunctiveQuery query : goals.get(goal)) {
      boolean oneIsEnough = query.clash() || query.answer().terms.length == 0;
      ChaseMatcher join = new ChaseMatcher(instance, query.body(), effort);
      join.all(
          () -> {
            int[] tuple = join.ground(query.answer());
            if (!counts(query, tuple)) {
              return true;
            }
            answers.add(oneIsEnough ? IntList.of() : IntList.of(tuple));
            if (answers.size() > MAX_ATOMS) {
              throw new OutOfBounds("there are more than {} answers", MAX_ATOMS);
            }
            return !oneIsEnough;
          });
    }
    return answers;
  }

  /** Tells of each match of a goal. */
  void matches(int goal, Premises premises) {
    for (ConjunctiveQuery query : goals.get(goal)) {
      ChaseMatcher join = new ChaseMatcher(instance, query.body(), effort);
      join.all(
          () -> {
            if (counts(query, join.ground(query.answer()))) {
              premises.accept(join.matched(), false);
            }
            return true;
          });
    }
  }

  /** Tells of each way to derive an atom in one step. */
  void derivations(int atom, Premises premises) {
    if (inventedFor.containsKey(atom)) {
      int due = inventedFor.get(atom);
      premises.accept(new int[] {due}, nulls.folds(instance.terms(due)));
    }
    for (Step step : stepsByHead.getOrDefault(instance.predicate(atom), List.of())) {
      step.join()
          .giving(
              step.head(),
              atom,
              () -> {
                premises.accept(step.join().matched(), false);
                return true;
              });
    }
  }

  boolean isAxiom(int atom) {
    return atom < axioms;
  }

  /** The number of the fact that an atom is, or {@link ChaseInstance#NONE}. */
  int fact(int atom) {
    int offset = atom - axioms;
    return offset >= 0 && offset < factOfAtom.size()
        ? factOfAtom.getInt(offset)
        : ChaseInstance.NONE;
  }

  private boolean counts(ConjunctiveQuery query, int[] tuple) {
    return !(query.clash() && tuple[0] == tuple[1]) && areConstants(tuple);
  }

  private boolean areConstants(int[] terms) {
    for (int term : terms) {
      if (!nulls.isConstant(term)) {
        return false;
      }
    }
    return true;
  }
}
