package org.ontoevolve.internal.statementsearch;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.ontoevolve.internal.focused.ChoiceProgram;
import org.ontoevolve.internal.formula.Formula;

/** Writes formulas over edits into a program, as the gates of {@code gate.lp}. */
final class GateWriter {
  private final ChoiceProgram program;
  private final int[] edits;
  private final Map<Formula<Integer>, Integer> gates = new HashMap<>();
  private final Deque<Formula<Integer>> unwired = new ArrayDeque<>();

  /** An edit's number in the program is its position among some sorted ones. */
  GateWriter(ChoiceProgram program, int[] edits) {
    this.program = program;
    this.edits = edits;
  }

  /** The literal that holds if a formula does. */
  int write(Formula<Integer> formula) {
    int literal = literal(formula);
    while (!unwired.isEmpty()) {
      Formula<Integer> gate = unwired.remove();
      IntSet inputs = new IntLinkedOpenHashSet();
      for (Formula<Integer> input : gate.inputs()) {
        // An aggregate counts each atom once, so one that comes again does so by a gate of its own.
        if (!inputs.add(literal(input))) {
          int copy = program.gate(1);
          program.input(copy, literal(input));
          inputs.add(ChoiceProgram.made(copy));
        }
      }
      inputs.forEach(input -> program.input(number(gate), input));
    }
    return literal;
  }

  private int literal(Formula<Integer> formula) {
    return formula.connective() == Formula.Connective.NOT
        ? ChoiceProgram.undone(number(formula.inputs().get(0)))
        : ChoiceProgram.made(number(formula));
  }

  private int number(Formula<Integer> formula) {
    if (formula.connective() == Formula.Connective.ATOM) {
      return Arrays.binarySearch(edits, formula.atom());
    }
    return gates.computeIfAbsent(
        formula,
        it -> {
          unwired.add(it);
          return program.gate(it.bound());
        });
  }
}
