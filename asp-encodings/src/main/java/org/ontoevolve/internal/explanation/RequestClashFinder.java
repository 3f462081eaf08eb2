package org.ontoevolve.internal.explanation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.ontoevolve.internal.change.Protection;
import org.ontoevolve.internal.change.RequestedFact;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.focused.FocusedStrategy;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.time.Deadline;

/** Shrinks an infeasible problem to a minimal clash, by dropping ever smaller runs of its parts. */
public final class RequestClashFinder {
  private final EvolutionProblem problem;
  private final Deadline deadline;
  private final List<RequestedFact> demands;
  private final List<Ded> deds;
  private final List<Protection> protections;

  private RequestClashFinder(EvolutionProblem problem, Deadline deadline) {
    this.problem = problem;
    this.deadline = deadline;
    this.demands = new ArrayList<>(problem.demands());
    this.protections = new ArrayList<>(problem.protections());
    Map<String, Ded> byName = new LinkedHashMap<>();
    problem.theory().deds().forEach(ded -> byName.putIfAbsent(ded.name(), ded));
    this.deds = new ArrayList<>(byName.values());
    deds.removeIf(this::isBackground);
  }

  /** The clash of a problem that is known to be infeasible. */
  public static RequestClash find(EvolutionProblem problem, Deadline deadline) {
    RequestClashFinder finder = new RequestClashFinder(problem, deadline);
    boolean minimal = true;
    try {
      shrink(finder.protections, fewer -> finder.clashes(finder.demands, finder.deds, fewer));
      shrink(finder.demands, fewer -> finder.clashes(fewer, finder.deds, finder.protections));
      shrink(finder.deds, fewer -> finder.clashes(finder.demands, fewer, finder.protections));
    } catch (Deadline.Expired e) {
      minimal = false;
    }
    return new RequestClash(
        List.copyOf(finder.demands),
        List.copyOf(finder.deds),
        List.copyOf(finder.protections),
        minimal);
  }

  /** A repair starts from what the rules imply, so they cannot be left out of it. */
  private boolean isBackground(Ded ded) {
    return problem.isRepair() && ded.rule();
  }

  private static <T> void shrink(List<T> items, Predicate<List<T>> clash) {
    for (int run = Integer.highestOneBit(items.size()); run > 0; run /= 2) {
      for (int end = items.size(); end > 0; end -= run) {
        int start = Math.max(0, end - run);
        List<T> fewer = new ArrayList<>(items);
        fewer.subList(start, end).clear();
        if (clash.test(fewer)) {
          items.subList(start, end).clear();
        }
      }
    }
  }

  private boolean clashes(
      List<RequestedFact> someDemands, List<Ded> someDeds, List<Protection> someProtections) {
    Set<String> names = new HashSet<>();
    someDeds.forEach(ded -> names.add(ded.name()));
    return !FocusedStrategy.isFeasible(
        problem
            .protecting(someProtections)
            .restrictedTo(
                someDemands,
                problem.theory().only(ded -> names.contains(ded.name()) || isBackground(ded))),
        deadline);
  }
}
