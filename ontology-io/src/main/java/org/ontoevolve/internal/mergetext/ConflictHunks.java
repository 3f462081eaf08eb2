package org.ontoevolve.internal.mergetext;

import static org.ontoevolve.internal.mergetext.TextBlock.text;

import com.github.difflib.algorithm.Change;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.ontoevolve.internal.mergetext.TextItem.ItemRole;

/**
 * Writes two texts as one, with markers around the items in which they differ. Keeping the first
 * side of each hunk gives the one text, and keeping the second side gives the other.
 */
final class ConflictHunks {
  private final ItemSyntax syntax;
  private final MarkerStyle markers;
  private final StringBuilder out = new StringBuilder();

  private ConflictHunks(ItemSyntax syntax, MarkerStyle markers) {
    this.syntax = syntax;
    this.markers = markers;
  }

  /** The marked text, in which some blocks are shown whole if they differ at all. */
  static String of(
      OutlinedText ours, OutlinedText theirs, Predicate<TextBlock> whole, MarkerStyle markers) {
    ConflictHunks hunks = new ConflictHunks(ours.itemSyntax(), markers);
    List<String> ourKeys = List.copyOf(ours.blocks().keySet());
    List<String> theirKeys = List.copyOf(theirs.blocks().keySet());
    int shown = 0;
    for (Change change : LineMerge.changes(ourKeys, theirKeys)) {
      hunks.common(ourKeys.subList(shown, change.startOriginal), ours, theirs, whole);
      hunks.hunks(
          items(ours.blocks(), ourKeys.subList(change.startOriginal, change.endOriginal)),
          items(theirs.blocks(), theirKeys.subList(change.startRevised, change.endRevised)));
      shown = change.endOriginal;
    }
    hunks.common(ourKeys.subList(shown, ourKeys.size()), ours, theirs, whole);
    return hunks.out.toString();
  }

  private static List<TextItem> items(Map<String, TextBlock> blocks, List<String> keys) {
    return keys.stream()
        .flatMap(key -> Objects.requireNonNull(blocks.get(key)).items().stream())
        .toList();
  }

  private void common(
      List<String> keys, OutlinedText ours, OutlinedText theirs, Predicate<TextBlock> whole) {
    for (String key : keys) {
      List<TextItem> our = Objects.requireNonNull(ours.blocks().get(key)).items();
      List<TextItem> their = Objects.requireNonNull(theirs.blocks().get(key)).items();
      if (our.equals(their)) {
        out.append(text(our));
      } else if (whole.test(ours.blocks().get(key))) {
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
    boolean sameLead =
        !ours.isEmpty() && !theirs.isEmpty() && ours.get(0).lead().equals(theirs.get(0).lead());
    int lead = our.equals(their) ? our.length() : sameLead ? ours.get(0).lead().length() : 0;
    out.append(our, 0, lead);
    if (!our.equals(their)) {
      out.append(markers.around(our.substring(lead), their.substring(lead)));
    }
  }
}
