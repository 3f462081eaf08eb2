package org.ontoevolve.internal.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ontoevolve.internal.evolution.RandomCase.Atom;
import org.ontoevolve.internal.evolution.RandomCase.Formula;

/** Finds the optimum of a random case by trying every set of facts, each set being one long. */
final class BruteForce {
  static final int DEPTHS = 32;
  static final int ORPHANS = 64;
  static final int IMPLIED = 65;
  static final int WRITTEN = 66;

  private static final List<String> LEVELS =
      List.of(
          ("+link +type +subPropertyOf +subClassOf -link -type -subPropertyOf -subClassOf -domain"
                  + " -individual -property -class +domain +individual +property +class")
              .split(" "));

  private record Ground(boolean rule, long body, long[] options) {
    boolean isViolated(long world) {
      if ((body & ~world) != 0) {
        return false;
      }
      for (long option : options) {
        if ((option & ~world) == 0) {
          return false;
        }
      }
      return true;
    }
  }

  private final List<Atom> facts = new ArrayList<>();
  private final List<Ground> grounds = new ArrayList<>();
  private final RandomCase example;
  private final int[][] levels;
  private final long written;
  private final long closure;
  private final List<Long> excluded = new ArrayList<>();
  private long frozen;
  private boolean depthsByLevel;
  private List<Ground> inForce;
  private boolean repair;
  private long[] best;
  private int optima;

  BruteForce(RandomCase example) {
    this.example = example;
    for (String shape : RandomCase.SHAPES) {
      Atom atom = Atom.of(shape);
      List<String> variables =
          IntStream.range(0, atom.terms().size()).mapToObj(i -> atom.terms().get(i) + i).toList();
      bindings(variables, Map.of())
          .forEach(binding -> facts.add(new Atom(atom.relation(), variables).under(binding)));
    }
    levels = new int[facts.size()][];
    Arrays.setAll(levels, fact -> new int[] {slot(fact, true), slot(fact, false)});
    example.formulas.forEach(this::ground);
    written = mask(List.copyOf(example.written), Map.of());
    long world = written;
    for (int round = 0; round < facts.size(); round++) {
      for (Ground ground : grounds) {
        world |= ground.rule() && ground.isViolated(world) ? ground.options()[0] : 0;
      }
    }
    closure = world;
  }

  boolean isValid() {
    return grounds.stream().noneMatch(ground -> ground.isViolated(closure));
  }

  /** Keeps side-effects away from the facts about a term. */
  void protect(String term) {
    for (int fact = 0; fact < facts.size(); fact++) {
      frozen |= facts.get(fact).terms().get(0).equals(term) ? 1L << fact : 0;
    }
  }

  /** Lets a class lie under itself only in a cycle, as in a file. */
  void requireCycles() {
    for (String term : RandomCase.TERMS.get('c')) {
      long[] cycles =
          RandomCase.TERMS.get('c').stream()
              .filter(other -> !other.equals(term))
              .mapToLong(other -> 1L << link(term, other) | 1L << link(other, term))
              .toArray();
      grounds.add(new Ground(false, 1L << link(term, term), cycles));
    }
  }

  /** Rules out the edits above a level. */
  void limit(int maxLevel) {
    for (int fact = 0; fact < facts.size(); fact++) {
      frozen |= 31 - slot(fact, !has(closure, fact)) > maxLevel ? 1L << fact : 0;
    }
  }

  /** The least cost of a repair that may leave so many violations; null if there is none. */
  long[] repairLeaving(int count) {
    long[] least = count == 0 ? solve(true) : null;
    for (int i = 0; count > 0 && i < grounds.size(); i++) {
      if (grounds.get(i).isViolated(closure)) {
        Ground left = grounds.remove(i);
        long[] cost = repairLeaving(count - 1);
        grounds.add(i, left);
        least = cost != null && (least == null || Arrays.compare(cost, least) < 0) ? cost : least;
      }
    }
    return least;
  }

  /** Rules out the results that have all of these edits, given as Turtle. */
  void exclude(List<String> edits) {
    List<String> all = facts.stream().map(Atom::turtle).toList();
    excluded.add(edits.stream().mapToLong(edit -> 1L << all.indexOf(edit)).sum());
  }

  void rankDepthsByLevel() {
    depthsByLevel = true;
  }

  /** Compares a cost with the best one, by so many of the most important figures. */
  private int compare(long[] cost, int figures) {
    return Arrays.compare(
        inOrderOfImportance(cost), 0, figures, inOrderOfImportance(best), 0, figures);
  }

  private long[] inOrderOfImportance(long[] cost) {
    long[] figures = cost.clone();
    for (int slot = 0; depthsByLevel && slot < DEPTHS; slot++) {
      figures[2 * slot] = cost[slot];
      figures[2 * slot + 1] = cost[DEPTHS + slot];
    }
    return figures;
  }

  /** Whether more than one result has the optimal cost. */
  boolean hasTie() {
    return optima > 1;
  }

  /** The optimal cost, most important figure first; null if there is no valid result. */
  long[] solve(boolean asRepair) {
    repair = asRepair;
    best = null;
    inForce = grounds.stream().filter(ground -> repair || !ground.isViolated(closure)).toList();
    long[] demanded = new long[2];
    if (!repair) {
      example.change.forEach((fact, add) -> demanded[add ? 0 : 1] |= 1L << facts.indexOf(fact));
    }
    long kept = frozen & ~(demanded[0] | demanded[1]) & ~(repair ? closure & ~written : 0);
    search(demanded[0] | (kept & closure), demanded[1] | (kept & ~closure));
    return best;
  }

  /** Tries every world that has the facts of {@code in} and lacks those of {@code out}. */
  private void search(long in, long out) {
    long world = (closure | in) & ~out;
    long[] counts = new long[DEPTHS];
    for (int fact = 0; fact < facts.size(); fact++) {
      counts[levels[fact][has(world, fact) ? 0 : 1]] += isEdit(fact, world) ? 1 : 0;
    }
    boolean dearer =
        best != null
            && compare(
                    depthsByLevel ? cost(world, counts) : counts,
                    depthsByLevel ? 2 * DEPTHS : DEPTHS)
                > 0;
    if (dearer || excluded.stream().anyMatch(edits -> (edits & ~(world ^ closure)) == 0)) {
      return;
    }
    long undecided = ((1L << facts.size()) - 1) & ~(in | out);
    long next = undecided;
    for (Ground ground : inForce) {
      if (ground.isViolated(world)) {
        long ways = undecided & ground.body();
        for (long option : ground.options()) {
          ways |= (option & out) == 0 ? option & ~world : 0;
        }
        next = next == undecided || Long.bitCount(ways) < Long.bitCount(next) ? ways : next;
        if (ways == 0) {
          return;
        }
      }
    }
    if (undecided == 0) {
      long[] cost = cost(world, counts);
      int order = best == null ? -1 : compare(cost, cost.length);
      optima = order < 0 ? 1 : order == 0 ? optima + 1 : optima;
      best = order < 0 ? cost : best;
      return;
    }
    long fact = Long.lowestOneBit(next);
    search(in | (fact & closure), out | (fact & ~closure));
    search(in | (fact & ~closure), out | (fact & closure));
  }

  private boolean isEdit(int fact, long world) {
    return has(world ^ closure, fact) && !(repair && has(closure & ~written, fact));
  }

  private long[] cost(long world, long[] counts) {
    long[] cost = Arrays.copyOf(counts, WRITTEN + 1);
    for (int fact = 0; fact < facts.size() && !repair; fact++) {
      if (isEdit(fact, world)) {
        cost[DEPTHS + slot(fact, has(world, fact))] -=
            facts.get(fact).terms().stream().mapToInt(this::depth).sum();
      }
    }
    if (repair) {
      for (String term : RandomCase.TERMS.get('c')) {
        long parents = 0;
        for (String parent : RandomCase.TERMS.get('c')) {
          parents |= written & 1L << link(term, parent);
        }
        cost[ORPHANS] += parents != 0 && (parents & world) == 0 ? 1 : 0;
      }
      cost[IMPLIED] = Long.bitCount(world & closure & ~written);
    }
    cost[WRITTEN] = Long.bitCount(written & ~world);
    return cost;
  }

  private int depth(String term) {
    List<String> classes = term.startsWith("c") ? RandomCase.TERMS.get('c') : List.of();
    return classes.stream()
        .filter(parent -> isBelow(term, parent))
        .filter(parent -> classes.stream().noneMatch(c -> isBelow(term, c) && isBelow(c, parent)))
        .mapToInt(parent -> depth(parent) + 1)
        .min()
        .orElse(0);
  }

  private boolean isBelow(String lower, String upper) {
    return has(closure, link(lower, upper)) && !has(closure, link(upper, lower));
  }

  private int link(String lower, String upper) {
    return facts.indexOf(new Atom("subClassOf", List.of(lower, upper)));
  }

  /** The place of an edit's level in a cost: level 31 comes first. */
  private int slot(int fact, boolean addition) {
    return 30 - 2 * LEVELS.indexOf((addition ? "+" : "-") + facts.get(fact).relation());
  }

  private void ground(Formula formula) {
    for (Map<String, String> binding : bindings(RandomCase.variables(formula.body()), Map.of())) {
      List<Long> options = new ArrayList<>();
      for (List<Atom> option : formula.head()) {
        bindings(RandomCase.variables(option), binding).stream()
            .filter(witnesses -> guardsHold(option, witnesses))
            .forEach(witnesses -> options.add(mask(option, witnesses)));
      }
      if (guardsHold(formula.body(), binding)) {
        long[] head = options.stream().mapToLong(Long::longValue).toArray();
        grounds.add(new Ground(formula.rule(), mask(formula.body(), binding), head));
      }
    }
  }

  private static boolean guardsHold(List<Atom> atoms, Map<String, String> binding) {
    return atoms.stream()
        .filter(Atom::isGuard)
        .map(guard -> guard.under(binding))
        .allMatch(g -> g.terms().get(0).equals(g.terms().get(1)) == g.relation().equals("="));
  }

  private long mask(List<Atom> atoms, Map<String, String> binding) {
    return atoms.stream()
        .filter(atom -> !atom.isGuard())
        .mapToLong(atom -> 1L << facts.indexOf(atom.under(binding)))
        .reduce(0, (a, b) -> a | b);
  }

  private static List<Map<String, String>> bindings(
      List<String> variables, Map<String, String> given) {
    for (String variable : variables) {
      if (!given.containsKey(variable)) {
        List<Map<String, String>> all = new ArrayList<>();
        for (String term : RandomCase.termsFor(variable)) {
          Map<String, String> more = new HashMap<>(given);
          more.put(variable, term);
          all.addAll(bindings(variables, more));
        }
        return all;
      }
    }
    return List.of(given);
  }

  private static boolean has(long world, int fact) {
    return (world >>> fact & 1) != 0;
  }
}
