package org.ontoevolve.internal.dynamics;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.ded.TransitionConstraint.Law;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.TermDictionary;

/** Reads a category and the meta-properties off a track. */
final class BehaviourClassifier {
  /** Two versions cannot tell what remains from what will leave, nor a trend from a step. */
  private static final int MIN_VERSIONS = 3;

  /** So many single steps in one direction are a trend too. */
  private static final int MIN_STEPS = 3;

  private static final int EXAMPLE_STATES = 12;

  private record Verdict(DynamicsCategory category, String reason) {}

  private final TermActivity track;
  private final HistorySteps clock;
  private final TermDictionary terms;
  private final Collection<StateSequence> courses;
  private final int rises;
  private final int falls;
  private final int unordered;
  private final int replaced;
  private final boolean valued;
  private final Optional<StateCycle> cycle;

  BehaviourClassifier(TermActivity track, HistorySteps clock, TermDictionary terms) {
    this.track = track;
    this.clock = clock;
    this.terms = terms;
    courses = track.courses.values();
    rises = sum(course -> course.rises);
    falls = sum(course -> course.falls);
    unordered = sum(course -> course.unordered);
    replaced = sum(course -> course.replaced);
    valued = changesItsValue();
    cycle = commonCycle();
  }

  /** The behaviour. Nothing is observed of a term whose triples are all carried. */
  TermBehaviour behaviour(boolean statesFacts) {
    Verdict verdict = verdict();
    DynamicsCategory category = verdict.category();
    boolean known = category != DynamicsCategory.UNKNOWN;
    return new TermBehaviour(
        track.term,
        track.kind,
        category,
        verdict.reason(),
        known ? meta(category) : null,
        new TermBehaviour.Counts(
            courses.size(),
            track.atStart,
            track.atStart + track.added - track.removed,
            track.added,
            track.removed,
            track.cameAndLeft,
            track.returned,
            replaced,
            rises,
            falls,
            track.changingSteps),
        example(),
        known && statesFacts ? observed(category) : TermBehaviour.Observed.NOTHING);
  }

  /** Whether the facts are mostly values that follow each other, at once or after a gap. */
  private boolean changesItsValue() {
    int lost = track.removed - track.departed;
    return (replaced > 0 && 2 * replaced >= lost)
        || (unordered == 0 && 2 * (rises + falls) >= lost && any(c -> c.rises + c.falls > 1));
  }

  /** The longest cycle, if half of those that change have shown one and none speaks against it. */
  private Optional<StateCycle> commonCycle() {
    List<StateCycle> cycles =
        courses.stream().filter(c -> c.length() > 1).map(c -> StateCycle.of(c, clock)).toList();
    List<StateCycle> proven = cycles.stream().filter(StateCycle::proven).toList();
    return proven.stream()
        .max(Comparator.comparingInt(StateCycle::states).thenComparingDouble(StateCycle::versions))
        .filter(longest -> 2 * proven.size() >= cycles.size())
        .filter(longest -> cycles.stream().allMatch(each -> each.states() <= longest.states()));
  }

  private Verdict verdict() {
    if (courses.isEmpty()) {
      return new Verdict(DynamicsCategory.UNKNOWN, "No version has a fact of it.");
    }
    if (clock.steps() < MIN_VERSIONS) {
      return new Verdict(DynamicsCategory.UNKNOWN, "It takes at least three versions to tell.");
    }
    if (!any(course -> course.step(0) < clock.steps() - 1)) {
      return new Verdict(DynamicsCategory.UNKNOWN, "Its first fact is in the last version.");
    }
    if (cycle.isPresent()) {
      return new Verdict(
          DynamicsCategory.PC, "A cycle of " + cycle.get().states() + " states repeats.");
    }
    if (valued) {
      return ofValues();
    }
    if (track.returned > 0) {
      return new Verdict(DynamicsCategory.CL, "Facts leave and come back, with no period.");
    }
    if (track.cameAndLeft > 0) {
      return new Verdict(DynamicsCategory.CL, "Facts come, stay for a while, and leave.");
    }
    return track.removed > 0
        ? new Verdict(
            DynamicsCategory.RF, "Facts that were there at the start leave, and none comes back.")
        : new Verdict(DynamicsCategory.CM, "No fact has ever been removed.");
  }

  private Verdict ofValues() {
    if (unordered > 0) {
      return new Verdict(DynamicsCategory.NC, "Values change, with no order and no period.");
    }
    if (rises > 0 && falls > 0) {
      return !any(c -> c.rises > 0 && c.falls > 0) && any(c -> c.rises > 1) && any(c -> c.falls > 1)
          ? new Verdict(DynamicsCategory.MC, "Each individual's values keep to one direction.")
          : new Verdict(DynamicsCategory.NC, "Values rise and fall, with no period.");
    }
    if (rises + falls == 0) {
      return new Verdict(DynamicsCategory.CM, "Values have only been written in another way.");
    }
    return rises + falls >= MIN_STEPS || any(course -> course.rises + course.falls > 1)
        ? new Verdict(DynamicsCategory.MC, rises > 0 ? "Values only rise." : "Values only fall.")
        : new Verdict(
            DynamicsCategory.UNKNOWN, "No value has changed twice, so there is no trend to see.");
  }

  private TermBehaviour.Meta meta(DynamicsCategory category) {
    boolean undone =
        switch (category) {
          case CL, PC -> true;
          case NC -> any(course -> course.recurs() || (course.rises > 0 && course.falls > 0));
          default -> false;
        };
    return new TermBehaviour.Meta(
        isRigid() ? "rigid" : any(course -> !course.lostWhileStaying) ? "non-rigid" : "anti-rigid",
        undone ? "reversible" : "irreversible",
        cycle.isPresent() ? "cyclic" : "acyclic",
        trend(category),
        track.changingSteps / (clock.steps() - 1.0),
        cycle
            .map(found -> new TermBehaviour.Period(found.states(), found.versions()))
            .orElse(null));
  }

  private boolean isRigid() {
    return track.acquired == 0 && track.removed == track.departed;
  }

  /** That of the values if they change, and otherwise that of the set of facts. */
  private String trend(DynamicsCategory category) {
    int up = valued ? rises : track.added;
    int down = valued ? falls : track.removed;
    if (category == DynamicsCategory.NC
        || category == DynamicsCategory.PC
        || (up > 0 && down > 0)) {
      return category == DynamicsCategory.MC ? "mixed" : "non-monotonic";
    }
    return up > 0 ? "increasing" : down > 0 ? "decreasing" : "constant";
  }

  private TermBehaviour.Observed observed(DynamicsCategory category) {
    return new TermBehaviour.Observed(
        law(category),
        track.departed > 0,
        category == DynamicsCategory.RF
            ? track.gone.longStream().sorted().mapToObj(this::triple).toList()
            : List.of());
  }

  private @Nullable Law law(DynamicsCategory category) {
    if (category == DynamicsCategory.MC) {
      return falls == 0 ? Law.NEVER_FALLS : rises == 0 ? Law.NEVER_RISES : null;
    }
    if (valued || track.removed > track.departed) {
      return null;
    }
    if (track.kind == TermKind.CLASS) {
      return isRigid() ? Law.RIGID : Law.REMAINS;
    }
    return any(course -> course.hadSeveral) ? Law.REMAINS : Law.FIXED;
  }

  private Triple triple(long fact) {
    return Triple.create(
        terms.node(TermActivity.subject(fact)),
        track.kind == TermKind.CLASS ? BuiltInTerms.TYPE : track.term,
        terms.node(TermActivity.value(fact)));
  }

  /** One that goes both ways if there is one, and otherwise the one that changes most. */
  private TermBehaviour.@Nullable Example example() {
    Comparator<StateSequence> telling =
        Comparator.<StateSequence, Boolean>comparing(course -> course.rises > 0 && course.falls > 0)
            .thenComparingInt(StateSequence::length)
            .thenComparingInt(course -> course.step(0));
    return track.courses.int2ObjectEntrySet().stream()
        .max(
            Map.Entry.<Integer, StateSequence>comparingByValue(telling)
                .thenComparing(e -> terms.node(e.getKey()), NodeOrder.INSTANCE.reversed()))
        .map(
            best ->
                new TermBehaviour.Example(terms.node(best.getIntKey()), states(best.getValue())))
        .orElse(null);
  }

  private List<TermBehaviour.State> states(StateSequence course) {
    return IntStream.range(Math.max(0, course.length() - EXAMPLE_STATES), course.length())
        .mapToObj(
            at ->
                new TermBehaviour.State(
                    clock.version(course.step(at)),
                    course.state(at) != StateSequence.NOTHING,
                    course.state(at) < 0 ? null : terms.node((int) course.state(at))))
        .toList();
  }

  private int sum(ToIntFunction<StateSequence> figure) {
    return courses.stream().mapToInt(figure).sum();
  }

  private boolean any(Predicate<StateSequence> test) {
    return courses.stream().anyMatch(test);
  }
}
