package org.ontoevolve.internal.stability;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.diff.TermEvent;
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
  List<UndoneChange> take(Collection<TrackedEdit> edits, List<NamedVersion> versions) {
    Map<Slot, List<TrackedEdit>> slots = new LinkedHashMap<>();
    for (TrackedEdit edit : edits) {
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

  private List<UndoneChange> undone(
      Slot slot, List<TrackedEdit> edits, List<NamedVersion> versions) {
    // From A to B and on to C deletes B, but undoes nothing.
    boolean movesOn = edits.stream().anyMatch(edit -> edit.added() && !reverses(edit));
    List<TrackedEdit> reversals =
        edits.stream().filter(edit -> reverses(edit) && (edit.added() || !movesOn)).toList();
    // From A to B to C and back to A undoes the change that A went by.
    OptionalInt departure =
        reversals.stream()
            .filter(edit -> edit.added() && slot.event() != TermEvent.OTHER)
            .mapToInt(this::lastStep)
            .min();
    Map<Integer, List<TrackedEdit>> byOrigin =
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
                    group.getValue().stream().filter(TrackedEdit::added).toList()))
        .toList();
  }

  private boolean reverses(TrackedEdit edit) {
    int last = lastEdits.get(edit.key());
    return edit.added() ? last < 0 : last > 0;
  }

  private int lastStep(TrackedEdit edit) {
    return Math.abs(lastEdits.get(edit.key()));
  }
}
