package org.ontoevolve.internal.statementsearch;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ontoevolve.internal.focused.ChoiceProgram;
import org.ontoevolve.internal.focused.ChoiceSolver;
import org.ontoevolve.internal.focused.DisjointSets;
import org.ontoevolve.internal.time.Deadline;

/** Edits that share no clause, affected term or orphan with any others, so can be chosen apart. */
record ChoicePart(
    List<EditClause> clauses,
    List<HierarchyCosts.AffectedGroup> affected,
    List<List<EditCondition>> orphans) {
  static List<ChoicePart> split(List<EditClause> clauses, HierarchyCosts costs) {
    List<HierarchyCosts.AffectedGroup> affected = costs.affectedGroups();
    List<List<EditCondition>> orphans = costs.orphanRisks();
    DisjointSets sets = new DisjointSets();
    clauses.forEach(clause -> sets.join(clause.edits()::forEach));
    affected.forEach(group -> sets.join(group.edits()::forEach));
    orphans.forEach(risk -> sets.join(edits(risk)::forEach));
    Map<Integer, ChoicePart> parts = new LinkedHashMap<>();
    Function<IntStream, ChoicePart> partOf =
        edits ->
            parts.computeIfAbsent(
                sets.join(edits::forEach),
                root -> new ChoicePart(new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
    clauses.forEach(clause -> partOf.apply(clause.edits()).clauses.add(clause));
    affected.forEach(group -> partOf.apply(group.edits().intStream()).affected.add(group));
    orphans.forEach(risk -> partOf.apply(edits(risk)).orphans.add(risk));
    return List.copyOf(parts.values());
  }

  /**
   * The best choices, up to a number, or none if no choice meets the clauses.
   *
   * @param open the edits by their numbers
   */
  List<IntSet> optima(List<CandidateEdit> open, ChoiceSolver solver, int limit, Deadline deadline) {
    int[] edits = numbers();
    List<IntSet> optima = new ArrayList<>();
    for (IntSet local : solver.optima(program(edits, open), limit, deadline)) {
      optima.add(IntOpenHashSet.toSet(local.intStream().map(position -> edits[position])));
    }
    return optima;
  }

  /** The numbers of the edits, ascending. */
  int[] numbers() {
    return Stream.of(
            clauses.stream().flatMapToInt(EditClause::edits),
            affected.stream().flatMapToInt(group -> group.edits().intStream()),
            orphans.stream().flatMapToInt(ChoicePart::edits))
        .flatMapToInt(Function.identity())
        .distinct()
        .sorted()
        .toArray();
  }

  /** The program in which an edit's number is its position among some sorted ones. */
  ChoiceProgram program(int[] edits, List<CandidateEdit> open) {
    ChoiceProgram program = new ChoiceProgram();
    for (int number : edits) {
      if (ClauseStore.isLeave(number)) {
        program.leave();
      } else {
        program.edits(program.edit(), open.get(number).level(), 1);
      }
    }
    clauses.stream()
        .map(EditClause::options)
        .distinct()
        .forEach(options -> program.clause(literals(options, edits)));
    for (HierarchyCosts.AffectedGroup group : affected) {
      List<EditCondition> any = group.edits().intStream().mapToObj(EditCondition::making).toList();
      program.affected(program.effect(literals(any, edits)), group.level(), group.terms());
    }
    orphans.forEach(risk -> program.orphan(program.effect(literals(risk, edits))));
    return program;
  }

  private static List<int[]> literals(List<EditCondition> conditions, int[] edits) {
    List<int[]> all = new ArrayList<>();
    for (EditCondition condition : conditions) {
      IntStream made =
          condition
              .made()
              .intStream()
              .map(it -> ChoiceProgram.made(Arrays.binarySearch(edits, it)));
      IntStream undone =
          condition
              .undone()
              .intStream()
              .map(it -> ChoiceProgram.undone(Arrays.binarySearch(edits, it)));
      all.add(IntStream.concat(made, undone).toArray());
    }
    return all;
  }

  private static IntStream edits(List<EditCondition> conditions) {
    return conditions.stream().flatMapToInt(EditCondition::edits);
  }
}
