package org.ontoevolve.internal.mergetext;

import static org.ontoevolve.internal.mergetext.TextBlock.text;

import com.github.difflib.algorithm.Change;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ontoevolve.internal.mergetext.TextItem.ItemRole;

/**
 * Writes two texts as one, with markers around the items in which they differ. Keeping the first
 * side of each hunk gives the one text, and keeping the second side gives the other.
 */
final class ConflictHunks {
  private final ItemSyntax syntax;
  private final MarkerStyle markers;
  private final List<Set<String>> conflicts;
  private final StringBuilder out = new StringBuilder();

  /** The conflicts that touch the blocks at hand. */
  private List<Set<String>> current = List.of();

  private Hunk last = new Hunk(-1, -1, "", "", List.of());

  /** A hunk that has been written, and where it stands in the output. */
  private record Hunk(
      int start, int end, String ours, String theirs, List<Set<String>> conflicts) {}

  private ConflictHunks(ItemSyntax syntax, List<Set<String>> conflicts, MarkerStyle markers) {
    this.conflicts = conflicts;
    this.syntax = syntax;
    this.markers = markers;
  }

  /**
   * The marked text, in which some blocks are shown whole if they differ at all.
   *
   * @param conflicts for each conflict, the local names of its subjects
   */
  static String of(
      OutlinedText ours,
      OutlinedText theirs,
      Predicate<TextBlock> whole,
      List<Set<String>> conflicts,
      MarkerStyle markers) {
    ConflictHunks hunks = new ConflictHunks(ours.itemSyntax(), conflicts, markers);
    List<String> ourKeys = List.copyOf(ours.blocks().keySet());
    List<String> theirKeys = List.copyOf(theirs.blocks().keySet());
    int shown = 0;
    for (Change change : LineMerge.changes(ourKeys, theirKeys)) {
      hunks.common(ourKeys.subList(shown, change.startOriginal), ours, theirs, whole);
      List<TextBlock> our = blocks(ours, ourKeys.subList(change.startOriginal, change.endOriginal));
      List<TextBlock> their =
          blocks(theirs, theirKeys.subList(change.startRevised, change.endRevised));
      hunks.enter(Stream.concat(our.stream(), their.stream()).toList());
      hunks.hunks(items(our), items(their));
      shown = change.endOriginal;
    }
    hunks.common(ourKeys.subList(shown, ourKeys.size()), ours, theirs, whole);
    return hunks.out.toString();
  }

  private static List<TextBlock> blocks(OutlinedText text, List<String> keys) {
    return keys.stream().map(key -> Objects.requireNonNull(text.blocks().get(key))).toList();
  }

  private static List<TextItem> items(List<TextBlock> blocks) {
    return blocks.stream().flatMap(block -> block.items().stream()).toList();
  }

  private void enter(List<TextBlock> blocks) {
    current =
        conflicts.stream()
            .filter(names -> blocks.stream().anyMatch(block -> block.isAbout(names)))
            .toList();
  }

  private void common(
      List<String> keys, OutlinedText ours, OutlinedText theirs, Predicate<TextBlock> whole) {
    for (String key : keys) {
      List<TextItem> our = Objects.requireNonNull(ours.blocks().get(key)).items();
      List<TextItem> their = Objects.requireNonNull(theirs.blocks().get(key)).items();
      if (our.equals(their)) {
        out.append(text(our));
        continue;
      }
      enter(blocks(ours, List.of(key)));
      if (whole.test(ours.blocks().get(key))) {
        hunk(our, their);
      } else {
        within(our, their);
      }
    }
  }

  private void within(List<TextItem> ours, List<TextItem> theirs) {
    int shown = 0;
    for (Change change :
        LineMerge.changes(
            ours.stream().map(TextItem::text).toList(),
            theirs.stream().map(TextItem::text).toList())) {
      out.append(text(ours.subList(shown, change.startOriginal)));
      hunks(
          ours.subList(change.startOriginal, change.endOriginal),
          theirs.subList(change.startRevised, change.endRevised));
      shown = change.endOriginal;
    }
    out.append(text(ours.subList(shown, ours.size())));
  }

  /** Neighbours get a hunk each where they are rival values that can stand for one another. */
  private void hunks(List<TextItem> ours, List<TextItem> theirs) {
    int at = 0;
    while (at < Math.min(ours.size(), theirs.size())
        && areRivals(ours.subList(at, ours.size()), theirs.subList(at, theirs.size()))) {
      hunk(ours.subList(at, at + 1), theirs.subList(at, at + 1));
      at++;
    }
    hunk(ours.subList(at, ours.size()), theirs.subList(at, theirs.size()));
  }

  private boolean areRivals(List<TextItem> ours, List<TextItem> theirs) {
    TextItem our = ours.get(0);
    TextItem their = theirs.get(0);
    String slot = syntax.slot(our);
    return our.role() == their.role()
        && List.of(ItemRole.PART, ItemRole.MEMBER, ItemRole.SINGLE).contains(our.role())
        && our.end().strip().equals(their.end().strip())
        && slot.equals(syntax.slot(their))
        && List.of(ours, theirs).stream()
            .noneMatch(side -> side.size() > 1 && syntax.slot(side.get(1)).equals(slot));
  }

  private void hunk(List<TextItem> ours, List<TextItem> theirs) {
    String our = text(ours);
    String their = text(theirs);
    if (last.end() == out.length()
        && !our.equals(their)
        && current.size() == 1
        && current.equals(last.conflicts())) {
      // Neighbouring lines of one conflict are decided together.
      out.setLength(last.start());
      mark(last.ours() + our, last.theirs() + their);
      return;
    }
    boolean sameLead =
        !ours.isEmpty() && !theirs.isEmpty() && ours.get(0).lead().equals(theirs.get(0).lead());
    int lead = our.equals(their) ? our.length() : sameLead ? ours.get(0).lead().length() : 0;
    out.append(our, 0, lead);
    if (!our.equals(their)) {
      mark(our.substring(lead), their.substring(lead));
    }
  }

  private void mark(String ours, String theirs) {
    int start = out.length();
    out.append(markers.around(ours, theirs));
    last = new Hunk(start, out.length(), ours, theirs, current);
  }
}
