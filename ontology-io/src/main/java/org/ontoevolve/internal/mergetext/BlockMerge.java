package org.ontoevolve.internal.mergetext;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.mergetext.TextItem.ItemRole;

/** Drafts a merged text block by block, in our order. What the draft says is checked elsewhere. */
final class BlockMerge {
  /** A file is sorted if so many of its blocks follow one with a lower name. */
  private static final double SORTED = 0.8;

  /**
   * The local names of the terms whose blocks get special treatment.
   *
   * @param disputed the subjects of open conflicts
   * @param gaining the subjects of what our file is to gain
   * @param renumbered the new names
   */
  record NotableTerms(Set<String> disputed, Set<String> gaining, Set<String> renumbered) {}

  private final Map<String, TextBlock> base;
  private final Map<String, TextBlock> ours;
  private final Map<String, TextBlock> theirs;
  private final NotableTerms terms;
  private final ItemMerge items;
  private final List<String> order;

  BlockMerge(MergeTexts texts, NotableTerms terms, Consumer<String> notes) {
    base = texts.base().blocks();
    ours = texts.ours().blocks();
    theirs = texts.theirs().blocks();
    this.terms = terms;
    items = new ItemMerge(texts.ours().itemSyntax(), this::isNeeded, notes);
    items.noteComments(base, ours, theirs);
    boolean sorted = isSorted(base);
    List<String> keys =
        KeyedMerge.order(
            base,
            ours,
            theirs,
            (own, anchor, next) ->
                !sorted
                    || own.compareTo(next) > 0
                    || own.compareTo(anchor) < 0
                    || !alike(own, next));
    order = isSorted(ours) ? resorted(keys, !sorted) : keys;
  }

  /**
   * The draft.
   *
   * @param theirTurn whether a term that is disputed as a whole is as they have it
   * @param withinBlocks whether a term's block that both changed is merged, or stays ours
   */
  String draft(boolean theirTurn, boolean withinBlocks) {
    StringBuilder text = new StringBuilder();
    for (String key : order) {
      TextBlock block = merged(key, theirTurn, withinBlocks);
      text.append(block == null ? "" : block.text());
    }
    return text.toString();
  }

  /** Whether they changed far more blocks than so many statements explain, as a converter does. */
  boolean isRewrittenByThem(int statements) {
    long changed =
        base.keySet().stream()
            .filter(key -> Objects.requireNonNull(base.get(key)).role() != ItemRole.COMMENT)
            .filter(key -> !sameWords(base.get(key), theirs.get(key), false))
            .filter(key -> !sameWords(ours.get(key), theirs.get(key), false))
            .count();
    return changed > 2L * statements + 2 && 2 * changed > base.size();
  }

  private @Nullable TextBlock merged(String key, boolean theirTurn, boolean withinBlocks) {
    TextBlock old = base.get(key);
    TextBlock our = ours.get(key);
    TextBlock their = theirs.get(key);
    if (Objects.equals(our, their) || sameWords(old, their, true) || isLaidOutAnew(old, their)) {
      return our;
    }
    if (Objects.equals(old, our) || (their == null && sameWords(old, our, true))) {
      return their == null && isNeeded(key) ? our : their;
    }
    TextBlock any = Objects.requireNonNull(our == null ? their : our);
    boolean term = any.role() == ItemRole.HEAD;
    if (term && (old == null || our == null || their == null) && any.isAbout(terms.disputed())) {
      return theirTurn ? their : our;
    }
    if (our == null) {
      return any.role() == ItemRole.COMMENT || any.isAbout(terms.gaining()) ? their : null;
    }
    if (their == null || (term && !withinBlocks)) {
      return our;
    }
    return our.with(items.merge(old == null ? List.of() : old.items(), our.items(), their.items()));
  }

  /** Whether an item declares a prefix or an entity that a block of ours has come to use. */
  private boolean isNeeded(String key) {
    if (!key.startsWith(ItemSyntax.DECLARES)) {
      return false;
    }
    String name = key.substring(key.lastIndexOf(' ') + 1);
    return ours.entrySet().stream()
        .filter(block -> !block.getValue().equals(base.get(block.getKey())))
        .map(block -> block.getValue().text())
        .anyMatch(text -> text.contains(name + ":") || text.contains("&" + name + ";"));
  }

  /** Whether no line of a block's code is as it was, while all its comments are. */
  private static boolean isLaidOutAnew(@Nullable TextBlock old, @Nullable TextBlock now) {
    if (old == null || now == null || !comments(old).equals(comments(now))) {
      return false;
    }
    List<String> code =
        old.items().stream().filter(item -> !item.isComment()).map(TextItem::code).toList();
    return code.size() > 2 && now.items().stream().map(TextItem::code).noneMatch(code::contains);
  }

  private static List<String> comments(TextBlock block) {
    return block.items().stream()
        .map(item -> item.remark().strip())
        .filter(one -> !one.isEmpty())
        .toList();
  }

  /** Whether two blocks differ in layout and order alone. */
  private static boolean sameWords(
      @Nullable TextBlock one, @Nullable TextBlock other, boolean withComments) {
    if (Objects.equals(one, other) || one == null || other == null) {
      return Objects.equals(one, other);
    }
    return words(one, withComments).equals(words(other, withComments));
  }

  private static List<String> words(TextBlock block, boolean withComments) {
    String text =
        block.items().stream()
            .map(
                item ->
                    item.code()
                        + " "
                        + (withComments ? item.remark().strip().replace(' ', '_') : ""))
            .collect(Collectors.joining(" "));
    return Arrays.stream(text.strip().split("[,;.]?\\s++(?:[,;.]\\s++)?")).sorted().toList();
  }

  private static boolean isSorted(Map<String, TextBlock> blocks) {
    boolean hasTerms = blocks.values().stream().anyMatch(block -> block.role() == ItemRole.HEAD);
    List<String> names =
        blocks.values().stream()
            .filter(block -> block.role() == (hasTerms ? ItemRole.HEAD : ItemRole.SINGLE))
            .map(TextBlock::name)
            .toList();
    int rising = 0;
    for (int at = 1; at < names.size(); at++) {
      rising += names.get(at - 1).compareTo(names.get(at)) <= 0 ? 1 : 0;
    }
    return rising >= Math.floor(SORTED * (names.size() - 1) + 0.5);
  }

  private boolean alike(String one, String other) {
    return block(one).role() == block(other).role() && block(one).role() != ItemRole.COMMENT;
  }

  private TextBlock block(String key) {
    return Objects.requireNonNull(ours.getOrDefault(key, theirs.get(key)));
  }

  /** After a renumbering, or if only we sort, moves new terms behind the next lower name. */
  private List<String> resorted(List<String> keys, boolean newlySorted) {
    if (!newlySorted && terms.renumbered().isEmpty()) {
      return keys;
    }
    NavigableSet<String> staying = new TreeSet<>();
    NavigableSet<String> moving = new TreeSet<>();
    for (String key : keys) {
      TextBlock block = block(key);
      boolean moves =
          block.isAbout(terms.renumbered())
              || (block.role() == ItemRole.SINGLE
                  && terms.renumbered().stream().anyMatch(key::contains))
              || (!ours.containsKey(key)
                  && (block.role() == ItemRole.HEAD
                      || (block.role() == ItemRole.SINGLE && !terms.renumbered().isEmpty())));
      (moves ? moving : staying).add(key);
    }
    Map<String, List<String>> behind = new HashMap<>();
    for (String key : List.copyOf(moving)) {
      String lower = staying.lower(key);
      if (lower != null && alike(key, lower) && lower.regionMatches(0, key, 0, 5)) {
        behind.computeIfAbsent(lower, unused -> new ArrayList<>()).add(key);
      } else {
        moving.remove(key);
      }
    }
    List<String> sorted = new ArrayList<>();
    for (String key : keys) {
      if (!moving.contains(key)) {
        sorted.add(key);
        sorted.addAll(behind.getOrDefault(key, List.of()));
      }
    }
    return sorted;
  }
}
