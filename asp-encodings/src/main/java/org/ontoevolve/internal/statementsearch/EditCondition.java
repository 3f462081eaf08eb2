package org.ontoevolve.internal.statementsearch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.stream.IntStream;

/** Holds if some numbered edits are all made, and none of some others is. */
record EditCondition(IntList made, IntList undone) {
  static EditCondition making(int edit) {
    return new EditCondition(IntList.of(edit), IntList.of());
  }

  static EditCondition undoing(IntList edits) {
    return new EditCondition(IntList.of(), new IntArrayList(edits));
  }

  boolean holdsIn(IntSet choice) {
    return choice.containsAll(made) && undone.intStream().noneMatch(choice::contains);
  }

  IntStream edits() {
    return IntStream.concat(made.intStream(), undone.intStream());
  }
}
