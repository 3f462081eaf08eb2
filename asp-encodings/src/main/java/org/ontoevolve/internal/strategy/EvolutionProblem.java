package org.ontoevolve.internal.strategy;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.change.Protection;
import org.ontoevolve.internal.change.RequestedFact;
import org.ontoevolve.internal.ded.DedAtom;
import org.ontoevolve.internal.ded.HeadOption;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.inference.DedInstance;
import org.ontoevolve.internal.inference.HeadGrounder;
import org.ontoevolve.internal.inference.IndexedDeds;
import org.ontoevolve.internal.inference.PlaceholderFactory;
import org.ontoevolve.internal.inference.ViolationFinder;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.ordering.Ordering;

/** A change to solve: what must hold, and the ways in which an instance can be met. */
public final class EvolutionProblem {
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
      List<RequestedFact> demands,
      IndexedDeds theory,
      List<Protection> protections,
      List<IntList> excluded) {}

  private static final int ALL_WITNESSES = 0;
  private static final int RELAXED = -1;

  /** The size of the sample that replaces one of which no witness may be used. */
  private static final int REPLACEMENTS = 16;

  private final ChangeRequest request;
  private final Mode mode;
  private final CostModel costModel;
  private final Conditions conditions;
  private final FactOverlay before;
  private final HeadGrounder grounder;
  private final WitnessRanges witnessRanges;
  private final SearchLimits limits;

  /** The size of the sample of witnesses for each variable, or one of the two constants. */
  private final int sample;

  public EvolutionProblem(ChangeRequest request, Ordering ordering, Mode mode) {
    this(request, ordering, mode, List.of());
  }

  /** A problem whose side-effects are kept away from some facts. */
  public EvolutionProblem(
      ChangeRequest request, Ordering ordering, Mode mode, List<Protection> protections) {
    this(
        request,
        mode,
        new CostModel(request, ordering, mode == Mode.REPAIR),
        new Conditions(request.demands(), request.kb().theory(), protections, List.of()),
        SearchLimits.NONE,
        ALL_WITNESSES);
  }

  private EvolutionProblem(
      ChangeRequest request,
      Mode mode,
      CostModel costModel,
      Conditions conditions,
      SearchLimits limits,
      int sample) {
    this.limits = limits;
    this.sample = sample;
    this.witnessRanges = new WitnessRanges(request);
    this.request = request;
    this.mode = mode;
    this.costModel = costModel;
    this.conditions = conditions;
    this.before = request.world();
    FactOverlay requested = request.world();
    for (RequestedFact demand : request.demands()) {
      if (demand.holds()) {
        requested.set(demand.fact(), true);
      }
    }
    this.grounder = new HeadGrounder(requested);
  }

  /** The same problem with only some of its demands and dependencies. */
  public EvolutionProblem restrictedTo(List<RequestedFact> someDemands, IndexedDeds someTheory) {
    return with(new Conditions(someDemands, someTheory, protections(), excluded()));
  }

  /** The same problem, with side-effects kept away from just these facts. */
  public EvolutionProblem protecting(List<Protection> protections) {
    return with(new Conditions(demands(), theory(), protections, excluded()));
  }

  /** The same problem, for results that lack at least one of some side-effects. */
  public EvolutionProblem excluding(IntList sideEffects) {
    List<IntList> excluded = new ArrayList<>(excluded());
    excluded.add(sideEffects);
    return with(new Conditions(demands(), theory(), protections(), excluded));
  }

  private EvolutionProblem with(Conditions others) {
    return new EvolutionProblem(request, mode, costModel, others, limits, sample);
  }

  /** The same repair, within other limits. */
  public EvolutionProblem limitedBy(SearchLimits others) {
    return new EvolutionProblem(request, mode, costModel, conditions, others, sample);
  }

  /** The same repair with only a sample of likely witnesses, which may lack the best. */
  public EvolutionProblem sampling(int size) {
    return new EvolutionProblem(request, mode, costModel, conditions, limits, size);
  }

  /** The repair without the instances that have a likely witness. If it has no result, none has. */
  public EvolutionProblem relaxed() {
    return sampling(RELAXED);
  }

  public SearchLimits limits() {
    return limits;
  }

  public List<Protection> protections() {
    return conditions.protections();
  }

  /** Sets of side-effects, none of which a result may have in full. */
  public List<IntList> excluded() {
    return conditions.excluded();
  }

  public ChangeRequest request() {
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

  public CostModel costModel() {
    return costModel;
  }

  public List<RequestedFact> demands() {
    return conditions.demands();
  }

  public IndexedDeds theory() {
    return conditions.theory();
  }

  /** Whether a result may violate the instance, because the knowledge base does already. */
  public boolean tolerates(DedInstance instance) {
    if (sample == RELAXED) {
      return picksWitness(instance) && anyWithinReach(sampledOptions(instance, 1));
    }
    return mode == Mode.KEEP_VIOLATIONS
        && instance.isViolated(before)
        && (!kb().isNew(instance.ded()) || wasForbidden(instance));
  }

  /** Whether a result, which may be partial, leaves an old violation as it is. */
  public boolean leaves(DedInstance instance, FactOverlay result) {
    return limits.allowsPartial() && instance.isViolated(result) && instance.isViolated(before);
  }

  /** Whether the facts of a new dependency's instance broke a namesake, as an old cycle does. */
  private boolean wasForbidden(DedInstance instance) {
    Kb old = kb().underOwnAxioms();
    ViolationFinder finder = new ViolationFinder(old.theory().constraints(), old.world());
    List<DedInstance> broken = new ArrayList<>();
    for (int fact : instance.body()) {
      int[] terms = new int[3];
      FactRelation relation = request.table().relation(fact);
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
  public void findNewViolations(FactOverlay world, Predicate<DedInstance> sink) {
    if (kb().hasNewAxioms()) {
      new ViolationFinder(theory().only(kb()::isNew), world).everywhere(sink);
    }
  }

  /** Whether no side-effect may touch the fact: it is built in, protected, or past the limits. */
  public boolean isUntouchable(int fact) {
    boolean guarded = request.lexicon().isBuiltIn(request.table().argument(fact, 0));
    for (int i = 0; i < protections().size() && !guarded; i++) {
      guarded = protections().get(i).covers(before, fact);
    }
    return (guarded || isPastLimits(fact))
        && costModel.level(fact) != CostModel.FREE
        && !costModel.isLeaving(fact);
  }

  private boolean isPastLimits(int fact) {
    return (limits.maxLevel() < Ordering.MAX_LEVEL && costModel.level(fact) > limits.maxLevel())
        || (!limits.placeholders()
            && !before.holds(fact)
            && PlaceholderFactory.standsIn(FactTriples.triple(before, fact)));
  }

  /** The ways to meet an instance's head, each as the facts that it needs. */
  public List<int[]> options(DedInstance instance) {
    List<int[]> options =
        sample > 0
            ? sampledOptions(instance, sample)
            : grounder.options(instance, ranges(ALL_WITNESSES));
    if (limits.leaving() == SearchLimits.Leaving.AS_EDIT && instance.isViolated(before)) {
      for (int[] condition : StayingViolations.conditions(instance, before)) {
        int[] option = Arrays.copyOf(condition, condition.length + 1);
        option[condition.length] = costModel.leaving(instance);
        options.add(option);
      }
    }
    return options;
  }

  /** The terms in a position of a kind, in the knowledge base or in the change's additions. */
  public IntList witnessRange(TermKind kind) {
    return witnessRanges.all(kind);
  }

  private IntList witnessRange(DedInstance instance, HeadOption option, int slot, int size) {
    for (DedAtom atom : option.atoms()) {
      if (atom.mentions(slot)
          && !atom.relation().isDeclaration()
          && costModel.mildestAddition(atom.relation()) > limits.maxLevel()) {
        return witnessRanges.existing(atom, slot, instance.binding());
      }
    }
    return size > 0
        ? witnessRanges.sample(instance, option, slot, size)
        : witnessRange(HeadGrounder.kind(option, slot));
  }

  /** The options with a sample of witnesses, which grows if protections rule out all of it. */
  private List<int[]> sampledOptions(DedInstance instance, int size) {
    List<int[]> options = grounder.options(instance, ranges(size));
    return size >= REPLACEMENTS || !picksWitness(instance) || anyWithinReach(options)
        ? options
        : grounder.options(instance, ranges(REPLACEMENTS));
  }

  private HeadGrounder.VariableRange ranges(int size) {
    return (instance, option, slot) -> witnessRange(instance, option, slot, size);
  }

  private static boolean picksWitness(DedInstance instance) {
    return instance.ded().head().stream().anyMatch(each -> each.isExistential() && !each.fresh());
  }

  private boolean anyWithinReach(List<int[]> options) {
    return options.stream()
        .anyMatch(
            facts ->
                Arrays.stream(facts).allMatch(fact -> before.holds(fact) || !isUntouchable(fact)));
  }
}
