package org.ontoevolve.internal.mergetext;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.mergetext.TextItem.ItemRole;

/**
 * Merges a block that both sides changed. It gets the items that either added and loses those that
 * either deleted, so two rival values both stay until the statements decide between them.
 */
final class ItemMerge {
  private final ItemSyntax syntax;
  private final Predicate<String> isNeeded;
  private final Consumer<String> notes;

  /** A merge that keeps what they deleted if we still need an item of that name. */
  ItemMerge(ItemSyntax syntax, Predicate<String> isNeeded, Consumer<String> notes) {
    this.syntax = syntax;
    this.isNeeded = isNeeded;
    this.notes = notes;
  }

  List<TextItem> merge(
      List<TextItem> baseItems, List<TextItem> ourItems, List<TextItem> theirItems) {
    Map<String, TextItem> base = byKey(baseItems);
    Map<String, TextItem> ours = byKey(ourItems);
    Map<String, TextItem> theirs = byKey(theirItems);
    noteComments(base, ours, theirs);
    List<TextItem> merged = new ArrayList<>();
    for (String key :
        KeyedMerge.order(
            base, ours, theirs, (own, anchor, next) -> follows(theirs.get(own), ours.get(next)))) {
      TextItem old = base.get(key);
      TextItem our = ours.get(key);
      TextItem their = theirs.get(key);
      if (our != null && their != null) {
        merged.add(both(old, our, their));
      } else if (our != null && (old == null || isNeeded.test(key))) {
        merged.add(old == null ? remarked(our, base, ours, theirs) : our);
      } else if (their != null && old == null) {
        merged.add(indented(remarked(their, base, theirs, ours), baseItems, ourItems));
      }
    }
    if (!merged.isEmpty()) {
      merged.set(0, merged.get(0).withLead(ourItems.get(0).lead()));
    }
    return punctuated(merged);
  }

  /** The empty lines above the first item are the block's, and do not move with that item. */
  private static Map<String, TextItem> byKey(List<TextItem> items) {
    Map<String, TextItem> keyed = KeyedMerge.byKey(items, TextItem::key);
    items.stream().limit(1).forEach(first -> keyed.put(first.key(), first.withLead("")));
    return keyed;
  }

  /** A side's new item, with the comment that the other side gave to the one that it replaces. */
  private TextItem remarked(
      TextItem item,
      Map<String, TextItem> base,
      Map<String, TextItem> own,
      Map<String, TextItem> other) {
    for (Map.Entry<String, TextItem> entry : base.entrySet()) {
      TextItem old = entry.getValue();
      TextItem kept = other.get(entry.getKey());
      if (kept != null
          && !own.containsKey(entry.getKey())
          && !item.isComment()
          && !kept.remark().equals(old.remark())
          && item.remark().equals(old.remark())
          && syntax.slot(item).equals(syntax.slot(old))) {
        return item.withRemark(kept.remark());
      }
    }
    return item;
  }

  void noteComments(Map<String, ?> base, Map<String, ?> ours, Map<String, ?> theirs) {
    for (String key : KeyedMerge.replacedDifferently(base, ours, theirs, TextItem.COMMENT_KEY)) {
      String comment = key.substring(TextItem.COMMENT_KEY.length()).lines().findFirst().orElse("");
      notes.accept("both sides changed the comment \"" + comment + "\"; what each wrote is kept");
    }
  }

  private boolean follows(@Nullable TextItem theirs, @Nullable TextItem ours) {
    if (theirs == null || ours == null || theirs.isComment() || ours.isComment()) {
      return true;
    }
    int byRole = kind(theirs).compareTo(kind(ours));
    return byRole != 0 ? byRole > 0 : syntax.compareParts(theirs, ours) >= 0;
  }

  private static ItemRole kind(TextItem item) {
    return item.role() == ItemRole.KEYWORD ? ItemRole.PART : item.role();
  }

  private TextItem both(@Nullable TextItem old, TextItem ours, TextItem theirs) {
    String where = ours.code().strip().lines().findFirst().orElse("");
    String oldRemark = old == null ? "" : old.remark();
    if (clash(oldRemark, ours.remark(), theirs.remark())) {
      notes.accept("both sides changed the comment after \"" + where + "\"; ours is kept");
    }
    boolean setting =
        ours.name().startsWith(ItemSyntax.DECLARES) || ours.name().equals("format-version");
    if (setting && clash(old == null ? "" : old.code(), ours.code(), theirs.code())) {
      notes.accept("both sides changed the line \"" + where + "\"; ours is kept");
    }
    Function<Function<TextItem, String>, String> part =
        of -> of.apply(old != null && of.apply(old).equals(of.apply(ours)) ? theirs : ours);
    boolean recoded = !ours.code().strip().equals(theirs.code().strip());
    return new TextItem(
        ours.role(),
        ours.name(),
        part.apply(TextItem::lead),
        recoded ? part.apply(TextItem::code) : ours.code(),
        recoded && part.apply(TextItem::code).equals(theirs.code()) ? theirs.end() : ours.end(),
        ours.remark().strip().equals(oldRemark.strip()) ? theirs.remark() : ours.remark());
  }

  private static boolean clash(String old, String ours, String theirs) {
    return List.of(old, ours, theirs).stream()
            .map(one -> one.replaceAll("\\s", ""))
            .distinct()
            .count()
        == 3;
  }

  /** Their item, moved as far as we moved the parts of its block. */
  private static TextItem indented(TextItem item, List<TextItem> base, List<TextItem> ours) {
    String old = indent(base, item.role());
    String now = indent(ours, item.role());
    if (old == null || now == null || item.code().contains("\n") || !item.indent().equals(old)) {
      return item;
    }
    return item.withCode(now + item.code().stripLeading(), item.end());
  }

  private static @Nullable String indent(List<TextItem> items, ItemRole role) {
    return items.stream()
        .filter(item -> item.role() == role)
        .map(TextItem::indent)
        .findFirst()
        .orElse(null);
  }

  /** The items with fitting punctuation, and without a keyword whose list is gone. */
  private List<TextItem> punctuated(List<TextItem> items) {
    List<TextItem> result = new ArrayList<>(items);
    TextItem next = null;
    for (int at = items.size() - 1; at >= 0; at--) {
      TextItem item = items.get(at);
      if (item.role() == ItemRole.KEYWORD && (next == null || next.role() != ItemRole.MEMBER)) {
        result.remove(at);
      } else if (!item.isComment()) {
        result.set(at, syntax.before(item, next));
        next = item;
      }
    }
    return result;
  }
}
