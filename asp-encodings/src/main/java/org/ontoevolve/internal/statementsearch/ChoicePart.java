package org.ontoevolve.internal.statementsearch;

import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ontoevolve.internal.focused.ChoiceProgram;
import org.ontoevolve.internal.focused.DisjointSets;
import org.ontoevolve.internal.formula.Formula;

/** Edits that share no clause, affected term or orphan with any others, so can be chosen apart. */
record ChoicePart(
    List<EditClause> clauses,
    List<HierarchyCosts.AffectedGroup> affected,
    List<List<EditCondition>> orphans) {
  static List<ChoicePart> split(List<EditClause> clauses, HierarchyCosts costs) {
    List<HierarchyCosts.AffectedGroup> affected = costs.affectedGroups();
    List<List<EditCondition>> orphans = costs.orphanRisks();
    DisjointSets sets = new DisjointSets();
    Map<Formula<Integer>, Integer> members = joinFormulas(clauses, sets);
    Function<EditClause, IntStream> membersOf =
        clause ->
            IntStream.concat(clause.edits(), clause.formula().stream().mapToInt(members::get));
    clauses.forEach(clause -> sets.join(membersOf.apply(clause)::forEach));
    affected.forEach(group -> sets.join(group.edits()::forEach));
    orphans.forEach(risk -> sets.join(edits(risk)::forEach));
    Map<Integer, ChoicePart> parts = new LinkedHashMap<>();
    Function<IntStream, ChoicePart> partOf =
        edits ->
            parts.computeIfAbsent(
                sets.join(edits::forEach),
                root -> new ChoicePart(new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
    clauses.forEach(clause -> partOf.apply(membersOf.apply(clause)).clauses.add(clause));
    affected.forEach(group -> partOf.apply(group.edits().intStream()).affected.add(group));
    orphans.forEach(risk -> partOf.apply(edits(risk)).orphans.add(risk));
    return List.copyOf(parts.values());
  }

  /** This part with some more formulas that must hold. */
  ChoicePart requiring(List<Formula<Integer>> formulas) {
    List<EditClause> more = new ArrayList<>(clauses);
    formulas.forEach(it -> EditClause.of(List.of(), it, Optional.empty()).ifPresent(more::add));
    return new ChoicePart(more, affected, orphans);
  }

  /** The choice to edit nothing and leave every violation, if that meets the clauses. */
  Optional<IntSet> leavingAll() {
    IntSet leaves =
        IntOpenHashSet.toSet(
            clauses.stream().flatMapToInt(EditClause::edits).filter(ClauseStore::isLeave));
    return Optional.of(leaves).filter(it -> clauses.stream().allMatch(EditClause.metBy(it)));
  }

  /** Visits each part of the clauses' formulas once. */
  void visitFormulas(Consumer<Formula<Integer>> visitor) {
    Set<Formula<Integer>> seen = new HashSet<>();
    clauses.forEach(clause -> clause.formula().ifPresent(it -> it.visit(seen, visitor)));
  }

  /** The edits that affect terms or may orphan one. */
  IntStream hierarchyEdits() {
    return IntStream.concat(
        affected.stream().flatMapToInt(group -> group.edits().intStream()),
        orphans.stream().flatMapToInt(ChoicePart::edits));
  }

  /** The numbers of the edits, ascending. */
  int[] numbers() {
    IntSet numbers = new IntAVLTreeSet();
    clauses.forEach(clause -> clause.edits().forEach(numbers::add));
    hierarchyEdits().forEach(numbers::add);
    Formula.atomsOf(clauses.stream().flatMap(it -> it.formula().stream()).toList())
        .forEach(edit -> numbers.add(edit.intValue()));
    return numbers.toIntArray();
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
    GateWriter gates = new GateWriter(program, edits);
    Set<List<EditCondition>> plain = new HashSet<>();
    for (EditClause clause : clauses) {
      List<int[]> options = literals(clause.options(), edits);
      clause.formula().ifPresent(it -> options.add(new int[] {gates.write(it)}));
      if (clause.formula().isPresent() || plain.add(clause.options())) {
        program.clause(options);
      }
    }
    for (HierarchyCosts.AffectedGroup group : affected) {
      List<EditCondition> any = group.edits().intStream().mapToObj(EditCondition::making).toList();
      program.affected(program.effect(literals(any, edits)), group.level(), group.terms());
    }
    orphans.forEach(risk -> program.orphan(program.effect(literals(risk, edits))));
    return program;
  }

  /** Joins each formula with its inputs. An atom stands as its edit, any other above all edits. */
  private static Map<Formula<Integer>, Integer> joinFormulas(
      List<EditClause> clauses, DisjointSets sets) {
    Map<Formula<Integer>, Integer> members = new HashMap<>();
    new ChoicePart(clauses, List.of(), List.of())
        .visitFormulas(
            it ->
                members.put(
                    it,
                    it.connective() == Formula.Connective.ATOM
                        ? it.atom()
                        : Integer.valueOf(Integer.MAX_VALUE - members.size())));
    members.forEach(
        (formula, member) ->
            sets.join(
                IntStream.concat(
                        IntStream.of(member), formula.inputs().stream().mapToInt(members::get))
                    ::forEach));
    return members;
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
