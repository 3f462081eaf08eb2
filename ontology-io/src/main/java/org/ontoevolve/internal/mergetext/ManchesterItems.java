package org.ontoevolve.internal.mergetext;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.mergetext.TextItem.ItemRole;
import org.ontoevolve.internal.owlapi.ManchesterOutline;
import org.ontoevolve.internal.rdf.Syntax;

/** The items of Manchester syntax: keywords and the members of their lists. A frame is a block. */
final class ManchesterItems implements ItemSyntax {
  @Override
  public List<TextItem> items(String text) {
    List<TextItem> items = new ArrayList<>();
    String section = "";
    int last = -1;
    for (TextItem line : CodeLines.of(text, Syntax.MANCHESTER)) {
      if (line.isComment()) {
        items.add(line);
        continue;
      }
      String[] words = line.code().strip().split("\\s+", 3);
      TextItem item = line.endedBy(",");
      if (last >= 0 && expectsMember(items.get(last))) {
        item = item.as(ItemRole.MEMBER, section);
      } else if (ManchesterOutline.FRAMES.contains(words[0])) {
        section = words[0];
        item = frame(item, words);
      } else if (ManchesterOutline.SECTIONS.contains(words[0])) {
        section = words[0];
        item = words.length == 1 ? item.as(ItemRole.KEYWORD, "") : item;
      } else if (last >= 0) {
        List<TextItem> begun = items.subList(last, items.size());
        item = begun.stream().reduce(TextItem::joined).orElseThrow().joined(item);
        item = item.role() == ItemRole.KEYWORD ? item.as(ItemRole.PART, "") : item;
        begun.clear();
      }
      last = items.size();
      items.add(item);
    }
    return items;
  }

  private static boolean expectsMember(TextItem item) {
    return !item.end().isEmpty() || item.role() == ItemRole.KEYWORD;
  }

  private static TextItem frame(TextItem item, String[] words) {
    String subject = words.length > 1 ? words[1] : "";
    return switch (words[0]) {
      case "Prefix:" -> item.as(ItemRole.FRAME, DECLARES + subject.split(":", 2)[0]);
      case "Ontology:" -> item.as(ItemRole.FRAME, words[0]);
      default -> item.as(ItemRole.HEAD, words[0] + " " + subject);
    };
  }

  @Override
  public TextItem before(TextItem item, @Nullable TextItem next) {
    boolean listGoesOn = next != null && next.role() == ItemRole.MEMBER;
    if (item.role() == ItemRole.KEYWORD || listGoesOn != item.end().isEmpty()) {
      return item;
    }
    return item.withCode(item.code(), listGoesOn ? "," : "");
  }
}
