package org.ontoevolve.internal.statementsearch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ontoevolve.internal.focused.DisjointSets;
import org.ontoevolve.internal.formula.Formula;
import org.ontoevolve.internal.formula.FormulaEvaluator;

/**
 * Finds the values of a wide count that differ in nothing but their names, and puts them in order.
 *
 * <p>To prove that 20 of 30 like values must go, a solver would try subset after subset. Without
 * the wide formulas a part falls into blocks of edits, one for each value. Two blocks with the same
 * clauses, levels and inputs to the wide formulas can swap their edits at no cost. So some optimum
 * has such blocks in descending order, and each other optimum comes from one of those by swaps.
 */
final class InterchangeableEdits {
  static final InterchangeableEdits NONE = new InterchangeableEdits(List.of());

  private static final int WIDE = 6;
  private static final int MAX_HEIGHT = 10;
  private static final int MAX_BLOCK = 24;
  private static final int CLAUSE = -1;

  /** A clause, or an input of the wide formula with some number. */
  private record BlockFormula(int use, Formula<Integer> formula) {}

  /** A block's edits in the order in which like blocks match, and the input that ranks it. */
  private record EditBlock(IntList edits, Formula<Integer> lead, String name) {}

  private final List<List<EditBlock>> classes;

  private InterchangeableEdits(List<List<EditBlock>> classes) {
    this.classes = classes;
  }

  static InterchangeableEdits in(ChoicePart part, List<CandidateEdit> open) {
    List<Formula<Integer>> all = new ArrayList<>();
    part.visitFormulas(all::add);
    int widest =
        all.stream()
            .filter(it -> it.bound() > 1 && it.bound() < it.inputs().size())
            .mapToInt(it -> it.inputs().size())
            .max()
            .orElse(0);
    if (widest < WIDE || all.stream().anyMatch(it -> it.height() > MAX_HEIGHT)) {
      return NONE;
    }
    Map<Formula<Integer>, Integer> wide = new LinkedHashMap<>();
    all.stream()
        .filter(
            it ->
                it.connective() == Formula.Connective.FIXPOINT
                    || it.inputs().size() >= Math.max(WIDE, widest / 2))
        .forEach(it -> wide.put(it, wide.size()));
    return new InterchangeableEdits(new BlockFinder(wide, open).classes(part));
  }

  /** Formulas that keep one of each set of choices that differ by swaps. */
  List<Formula<Integer>> order() {
    List<Formula<Integer>> order = new ArrayList<>();
    for (List<EditBlock> blocks : classes) {
      for (int i = 1; i < blocks.size(); i++) {
        EditBlock first = blocks.get(i - 1);
        EditBlock second = blocks.get(i);
        Formula<Integer> rest = Formula.constant(true);
        for (int at = first.edits().size() - 1; at >= 0; at--) {
          rest =
              isNoLess(
                  Formula.of(first.edits().getInt(at)),
                  Formula.of(second.edits().getInt(at)),
                  rest);
        }
        order.add(isNoLess(first.lead(), second.lead(), rest));
      }
    }
    return order;
  }

  /** Some choices, and then those that swaps make of them, up to a number in all. */
  List<IntSet> withSwaps(List<IntSet> choices, int limit) {
    List<IntSet> all = new ArrayList<>(choices);
    for (int next = 0; next < all.size() && all.size() < limit; next++) {
      for (List<EditBlock> blocks : classes) {
        for (int i = 1; i < blocks.size() && all.size() < limit; i++) {
          swapped(all.get(next), blocks.get(i - 1).edits(), blocks.get(i).edits())
              .filter(choice -> !all.contains(choice))
              .ifPresent(all::add);
        }
      }
    }
    return all;
  }

  private static Optional<IntSet> swapped(IntSet choice, IntList first, IntList second) {
    IntSet swapped = null;
    for (int at = 0; at < first.size(); at++) {
      boolean inFirst = choice.contains(first.getInt(at));
      if (inFirst != choice.contains(second.getInt(at))) {
        swapped = swapped == null ? new IntOpenHashSet(choice) : swapped;
        swapped.remove((inFirst ? first : second).getInt(at));
        swapped.add((inFirst ? second : first).getInt(at));
      }
    }
    return Optional.ofNullable(swapped);
  }

  private static Formula<Integer> isNoLess(
      Formula<Integer> first, Formula<Integer> second, Formula<Integer> ifEqual) {
    return Formula.atLeast(2, List.of(first, second.not(), ifEqual));
  }

  /** Splits a part at its wide formulas, and spells each block so that like ones read alike. */
  private record BlockFinder(Map<Formula<Integer>, Integer> wide, List<CandidateEdit> open) {
    List<List<EditBlock>> classes(ChoicePart part) {
      List<BlockFormula> formulas = new ArrayList<>();
      wide.forEach(
          (formula, use) ->
              formula.inputs().forEach(it -> formulas.add(new BlockFormula(use, it))));
      part.clauses().forEach(it -> formulas.add(new BlockFormula(CLAUSE, it.asFormula())));
      DisjointSets sets = new DisjointSets();
      formulas.removeIf(it -> edits(it).isEmpty());
      formulas.forEach(it -> sets.join(edits(it)::forEach));
      Map<Integer, List<BlockFormula>> blocks = new LinkedHashMap<>();
      formulas.forEach(
          it ->
              blocks
                  .computeIfAbsent(sets.root(edits(it).getInt(0)), k -> new ArrayList<>())
                  .add(it));
      part.hierarchyEdits().forEach(edit -> blocks.remove(sets.root(edit)));
      Map<String, List<EditBlock>> classes = new LinkedHashMap<>();
      blocks.values().forEach(block -> classify(block, classes));
      classes.values().forEach(like -> like.sort(Comparator.comparing(EditBlock::name)));
      return classes.values().stream().filter(like -> like.size() > 1).toList();
    }

    private void classify(List<BlockFormula> block, Map<String, List<EditBlock>> classes) {
      if (block.size() > MAX_BLOCK * MAX_BLOCK) {
        return;
      }
      block.sort(Comparator.comparing(it -> spell(it, new IntArrayList())));
      IntList edits = new IntArrayList();
      String text = block.stream().map(it -> spell(it, edits)).collect(Collectors.joining(";"));
      Formula<Integer> input = block.get(block.size() - 1).formula();
      boolean usable = block.get(block.size() - 1).use() != CLAUSE && isNarrow(input);
      Formula<Integer> lead = usable ? input : Formula.constant(false);
      String name =
          edits
              .intStream()
              .filter(edit -> !ClauseStore.isLeave(edit))
              .mapToObj(edit -> open.get(edit).sortKey())
              .min(Comparator.naturalOrder())
              .orElse("");
      if (edits.size() <= MAX_BLOCK) {
        boolean unedited = new FormulaEvaluator<Integer>(edit -> false).holds(lead);
        classes
            .computeIfAbsent(text, it -> new ArrayList<>())
            .add(new EditBlock(edits, unedited ? lead.not() : lead, name));
      }
    }

    private boolean isNarrow(Formula<Integer> formula) {
      return !wide.containsKey(formula) && formula.inputs().stream().allMatch(this::isNarrow);
    }

    private IntList edits(BlockFormula formula) {
      IntList edits = new IntArrayList();
      spell(formula, edits);
      return edits;
    }

    /**
     * Clauses sort before inputs. An edit is spelled by its level and its place among those met.
     */
    private String spell(BlockFormula formula, IntList met) {
      return formula.use() + ":" + spell(formula.formula(), met);
    }

    private String spell(Formula<Integer> formula, IntList met) {
      if (wide.containsKey(formula)) {
        return "w" + wide.get(formula);
      } else if (formula.connective() == Formula.Connective.ATOM) {
        int edit = formula.atom();
        if (!met.contains(edit)) {
          met.add(edit);
        }
        return met.indexOf(edit) + "@" + (ClauseStore.isLeave(edit) ? "" : open.get(edit).level());
      }
      return formula.inputs().stream()
          .map(input -> spell(input, met))
          .collect(Collectors.joining(",", formula.connective() + "" + formula.bound() + "(", ")"));
    }
  }
}
