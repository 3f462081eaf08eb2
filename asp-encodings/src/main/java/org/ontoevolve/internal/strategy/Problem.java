package org.ontoevolve.internal.strategy;

import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ontoevolve.internal.change.Demand;
import org.ontoevolve.internal.change.Protection;
import org.ontoevolve.internal.change.Request;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.fact.Kind;
import org.ontoevolve.internal.fact.Relation;
import org.ontoevolve.internal.fact.World;
import org.ontoevolve.internal.inference.HeadGrounder;
import org.ontoevolve.internal.inference.Instance;
import org.ontoevolve.internal.inference.Theory;
import org.ontoevolve.internal.inference.ViolationFinder;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.ordering.Ordering;

/** A change to solve: what must hold, and the ways in which an instance can be met. */
public final class Problem {
  /** What is to be done about violations that the knowledge base has already. */
  public enum Mode {
    /** It has none. */
    EVOLVE,
    /** They may stay. */
    KEEP_VIOLATIONS,
    /** They must go, and the change is empty. */
    REPAIR
  }

  /**
   * What a result has to satisfy.
   *
   * @param excluded the side-effects of earlier results, none of which it may have in full
   */
  private record Conditions(
      List<Demand> demands, Theory theory, List<Protection> protections, List<IntList> excluded) {}

  private final Request request;
  private final Mode mode;
  private final Prices prices;
  private final Conditions conditions;
  private final World before;
  private final HeadGrounder grounder;
  private final Map<Kind, IntList> witnessRanges = new EnumMap<>(Kind.class);

  public Problem(Request request, Ordering ordering, Mode mode) {
    this(request, ordering, mode, List.of());
  }

  /** A problem whose side-effects are kept away from some facts. */
  public Problem(Request request, Ordering ordering, Mode mode, List<Protection> protections) {
    this(
        request,
        mode,
        new Prices(request, ordering, mode == Mode.REPAIR),
        new Conditions(request.demands(), request.kb().theory(), protections, List.of()));
  }

  private Problem(Request request, Mode mode, Prices prices, Conditions conditions) {
    this.request = request;
    this.mode = mode;
    this.prices = prices;
    this.conditions = conditions;
    this.before = request.world();
    World requested = request.world();
    for (Demand demand : request.demands()) {
      if (demand.holds()) {
        requested.set(demand.fact(), true);
      }
    }
    this.grounder = new HeadGrounder(requested, this::witnessRange);
  }

  /** The same problem with only some of its demands and dependencies. */
  public Problem restrictedTo(List<Demand> someDemands, Theory someTheory) {
    return with(new Conditions(someDemands, someTheory, protections(), excluded()));
  }

  /** The same problem, with side-effects kept away from just these facts. */
  public Problem protecting(List<Protection> protections) {
    return with(new Conditions(demands(), theory(), protections, excluded()));
  }

  /** The same problem, for results that lack at least one of some side-effects. */
  public Problem excluding(IntList sideEffects) {
    List<IntList> excluded = new ArrayList<>(excluded());
    excluded.add(sideEffects);
    return with(new Conditions(demands(), theory(), protections(), excluded));
  }

  private Problem with(Conditions others) {
    return new Problem(request, mode, prices, others);
  }

  public List<Protection> protections() {
    return conditions.protections();
  }

  /** Sets of side-effects, none of which a result may have in full. */
  public List<IntList> excluded() {
    return conditions.excluded();
  }

  public Request request() {
    return request;
  }

  public Kb kb() {
    return request.kb();
  }

  public Mode mode() {
    return mode;
  }

  public boolean isRepair() {
    return mode == Mode.REPAIR;
  }

  public Prices prices() {
    return prices;
  }

  public List<Demand> demands() {
    return conditions.demands();
  }

  public Theory theory() {
    return conditions.theory();
  }

  /** Whether a result may violate the instance, because the knowledge base does already. */
  public boolean tolerates(Instance instance) {
    return mode == Mode.KEEP_VIOLATIONS
        && instance.isViolated(before)
        && (!kb().isNew(instance.ded()) || wasForbidden(instance));
  }

  /** Whether the facts of a new dependency's instance broke a namesake, as an old cycle does. */
  private boolean wasForbidden(Instance instance) {
    Kb old = kb().underOwnAxioms();
    ViolationFinder finder = new ViolationFinder(old.theory().constraints(), old.world());
    List<Instance> broken = new ArrayList<>();
    for (int fact : instance.body()) {
      int[] terms = new int[3];
      Relation relation = request.table().relation(fact);
      for (int position = 0; position < relation.arity(); position++) {
        terms[position] =
            old.terms().find(request.lexicon().node(request.table().argument(fact, position)));
      }
      int same = old.table().find(relation, terms[0], terms[1], terms[2]);
      if (old.contains(same)) {
        finder.around(same, broken::add);
      }
    }
    return broken.stream().anyMatch(other -> other.ded().name().equals(instance.ded().name()));
  }

  /** Reports the violations of the axioms that the change brings, which no edit has to cause. */
  public void findNewViolations(World world, Predicate<Instance> sink) {
    if (kb().hasNewAxioms()) {
      new ViolationFinder(theory().only(kb()::isNew), world).everywhere(sink);
    }
  }

  /** Whether no side-effect may touch the fact: it is about a built-in term, or protected. */
  public boolean isUntouchable(int fact) {
    boolean guarded = request.lexicon().isBuiltIn(request.table().argument(fact, 0));
    for (int i = 0; i < protections().size() && !guarded; i++) {
      guarded = protections().get(i).covers(before, fact);
    }
    return guarded && prices.level(fact) != Prices.FREE;
  }

  /** The ways to meet an instance's head, each as the facts that it needs. */
  public List<int[]> options(Instance instance) {
    return grounder.options(instance);
  }

  /** The terms in a position of a kind, in the knowledge base or in the change's additions. */
  public IntList witnessRange(Kind kind) {
    return witnessRanges.computeIfAbsent(kind, this::collectWitnessRange);
  }

  private IntList collectWitnessRange(Kind kind) {
    FactTable table = request.table();
    IntSortedSet added = new IntAVLTreeSet();
    for (Demand demand : request.demands()) {
      Relation relation = table.relation(demand.fact());
      for (int position = 0; demand.holds() && position < relation.arity(); position++) {
        if (relation.kind(position) == kind) {
          added.add(table.argument(demand.fact(), position));
        }
      }
    }
    IntList range = new IntArrayList(kb().terms(kind));
    range.forEach(added::remove);
    range.addAll(added);
    return range;
  }
}
