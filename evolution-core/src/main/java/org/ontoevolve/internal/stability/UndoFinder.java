package org.ontoevolve.internal.stability;

import org.ontoevolve.internal.stability.SchemaDynamics.NamedVersion;
import org.ontoevolve.internal.stability.SchemaDynamics.UndoneChange;

/**
 * Finds the edits that reverse an earlier one. It keeps only a hash of each edited statement: when
 * an edit is reversed, the statement is at hand again.
 */
final class UndoFinder {
  private record Slot(Node term, TermEvent event, String slot) {}

  /** The step that last edited a statement, negative if it deleted it. Step 0 edits nothing. */
  private final Long2IntMap lastEdits = new Long2IntOpenHashMap();

  /** Takes the edits of the last of some versions. */
  List<UndoneChange> take(Collection<TermEdit> edits, List<NamedVersion> versions) {
    Map<Slot, List<TermEdit>> slots = new LinkedHashMap<>();
    for (TermEdit edit : edits) {
      slots
          .computeIfAbsent(
              new Slot(edit.term(), edit.event(), edit.slot()), unused -> new ArrayList<>())
          .add(edit);
    }
    List<UndoneChange> undone = new ArrayList<>();
    slots.forEach((slot, some) -> undone.addAll(undone(slot, some, versions)));
    int step = versions.size() - 1;
    edits.forEach(edit -> lastEdits.put(edit.key(), edit.added() ? step : -step));
    return undone;
  }

  private List<UndoneChange> undone(Slot slot, List<TermEdit> edits, List<NamedVersion> versions) {
    // From A to B and on to C deletes B, but undoes nothing.
    boolean movesOn = edits.stream().anyMatch(edit -> edit.added() && !reverses(edit));
    List<TermEdit> reversals =
        edits.stream().filter(edit -> reverses(edit) && (edit.added() || !movesOn)).toList();
    // From A to B to C and back to A undoes the change that A went by.
    OptionalInt departure =
        reversals.stream()
            .filter(edit -> edit.added() && slot.event() != TermEvent.ANNOTATED)
            .mapToInt(this::lastStep)
            .min();
    Map<Integer, List<TermEdit>> byOrigin =
        reversals.stream()
            .collect(
                Collectors.groupingBy(
                    edit -> edit.added() ? lastStep(edit) : departure.orElse(lastStep(edit)),
                    TreeMap::new,
                    Collectors.toList()));
    return byOrigin.entrySet().stream()
        .map(
            group ->
                new UndoneChange(
                    slot.term(),
                    slot.event(),
                    versions.get(group.getKey()),
                    versions.get(versions.size() - 1),
                    group.getValue().stream().filter(edit -> !edit.added()).toList(),
                    group.getValue().stream().filter(TermEdit::added).toList()))
        .toList();
  }

  private boolean reverses(TermEdit edit) {
    int last = lastEdits.get(edit.key());
    return edit.added() ? last < 0 : last > 0;
  }

  private int lastStep(TermEdit edit) {
    return Math.abs(lastEdits.get(edit.key()));
  }
}
