package org.ontoevolve.internal.mergetext;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ontoevolve.internal.mergetext.TextItem.ItemRole;

/**
 * A term's items with the comments that go with them, or a line that stands for itself. Any choice
 * of a file's blocks that has all its frames is a well-formed file.
 *
 * @param name the same in each version of the file, wherever the block stands
 */
record TextBlock(ItemRole role, String name, List<TextItem> items) {
  /** The blocks of a file in order, under keys that tell equal names apart. */
  static Map<String, TextBlock> outline(List<TextItem> items) {
    List<TextBlock> blocks = new ArrayList<>();
    List<TextItem> comments = new ArrayList<>();
    for (TextItem item : items) {
      if (item.isComment()) {
        comments.add(item);
        continue;
      }
      TextBlock open = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
      boolean apart =
          item.role() == ItemRole.UNNAMED
              && open != null
              && (open.role != ItemRole.HEAD || !item.code().contains(localName(open.name)));
      if (open == null || apart || item.role().startsBlock()) {
        ItemRole role = item.role().startsBlock() ? item.role() : ItemRole.SINGLE;
        open = new TextBlock(role, item.key(), new ArrayList<>(1));
        List<TextItem> above = comments.subList(firstOwn(comments, item), comments.size());
        open.items.addAll(above);
        above.clear();
        addComments(comments, blocks);
        blocks.add(open);
      } else {
        open.items.addAll(comments);
      }
      comments.clear();
      open.items.add(item);
    }
    addComments(comments, blocks);
    return KeyedMerge.byKey(blocks, TextBlock::name);
  }

  /** A term's own comments stand right above it, or name it. */
  private static int firstOwn(List<TextItem> comments, TextItem head) {
    int first = comments.size();
    if (first == 0 || head.role() != ItemRole.HEAD) {
      return first;
    }
    String nearest = comments.get(first - 1).remark();
    if (!head.lead().isEmpty()
        && (nearest.contains("\n") || !nearest.contains(localName(head.name())))) {
      return first;
    }
    do {
      first--;
    } while (first > 0 && comments.get(first).lead().isEmpty());
    return first;
  }

  /** Each paragraph is a block, unless it stands right under a term. */
  private static void addComments(List<TextItem> comments, List<TextBlock> blocks) {
    for (int start = 0, end = 1; start < comments.size(); end++) {
      if (end < comments.size() && comments.get(end).lead().isEmpty()) {
        continue;
      }
      List<TextItem> paragraph = List.copyOf(comments.subList(start, end));
      TextBlock last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
      TextItem first = paragraph.get(0);
      if (last != null
          && last.role == ItemRole.HEAD
          && first.lead().isEmpty()
          && !first.remark().isBlank()) {
        last.items.addAll(paragraph);
      } else {
        TextItem title =
            paragraph.stream()
                .filter(line -> line.remark().chars().anyMatch(Character::isLetterOrDigit))
                .findFirst()
                .orElse(first);
        blocks.add(new TextBlock(ItemRole.COMMENT, title.key(), paragraph));
      }
      start = end;
    }
  }

  /** The last part of an IRI, or of a short name. */
  static String localName(String name) {
    int end = name.length() - (name.endsWith(">") ? 1 : 0);
    int start = end;
    while (start > 0 && "/#:; ".indexOf(name.charAt(start - 1)) < 0) {
      start--;
    }
    return name.substring(start, end);
  }

  /** Whether this looks like the block of a term with one of these local names. */
  boolean isAbout(Set<String> localNames) {
    return localNames.contains(localName(name))
        || localNames.contains(localName(name.replace(':', '_')));
  }

  String text() {
    return text(items);
  }

  static String text(List<TextItem> items) {
    StringBuilder text = new StringBuilder();
    items.forEach(item -> text.append(item.text()));
    return text.toString();
  }

  TextBlock with(List<TextItem> others) {
    return new TextBlock(role, name, others);
  }
}
