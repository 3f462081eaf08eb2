package org.ontoevolve.internal.mergetext;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ontoevolve.internal.mergetext.TextItem.ItemRole;
import org.ontoevolve.internal.rdf.Syntax;

/** The items of functional syntax: each axiom is one, and those under a term's banner a block. */
final class FunctionalItems implements ItemSyntax {
  private static final Pattern BANNER =
      Pattern.compile("# ((?:Class|Individual|Datatype|\\w+ Property): \\S++)");
  private static final Pattern ANNOTATION =
      Pattern.compile("\\bAnnotation\\((?:[^\"()]++|\"(?:[^\"\\\\]++|\\\\.)*+\")*+\\)\\s*+");

  @Override
  public List<TextItem> items(String text) {
    List<TextItem> items = new ArrayList<>();
    ItemRole last = ItemRole.FRAME;
    for (TextItem line : CodeLines.of(text, Syntax.FUNCTIONAL)) {
      TextItem item = line.isComment() ? comment(line) : code(line, last);
      if (item.role() == ItemRole.PART && items.get(items.size() - 1).role() == ItemRole.HEAD) {
        // The empty line under a banner stays there, whichever axiom comes first.
        TextItem banner = items.remove(items.size() - 1);
        items.add(banner.withRemark(("\n" + item.lead()).substring(0, item.lead().length())));
        item = item.withLead("");
      }
      items.add(item);
      last = item.isComment() ? last : item.role();
    }
    return items;
  }

  private static TextItem comment(TextItem line) {
    Matcher banner = BANNER.matcher(line.remark());
    return banner.lookingAt()
        ? new TextItem(ItemRole.HEAD, banner.group(1), line.lead(), line.remark(), "", "")
        : line;
  }

  private static TextItem code(TextItem line, ItemRole last) {
    String code = line.code().strip();
    if (code.startsWith("Prefix")) {
      return line.as(ItemRole.FRAME, DECLARES + code.replaceFirst("(?s).*?\\(\\s*([^:]*).*", "$1"));
    }
    if (code.startsWith("Ontology") || code.startsWith("<") || code.startsWith(")")) {
      return line.as(ItemRole.FRAME, code.startsWith("O") ? "Ontology" : code.substring(0, 1));
    }
    boolean listed = last == ItemRole.HEAD || (last == ItemRole.PART && line.lead().isEmpty());
    return listed ? line : line.as(ItemRole.SINGLE, "");
  }

  @Override
  public String slot(TextItem item) {
    return plain(item).split("\\s", 2)[0];
  }

  @Override
  public int compareParts(TextItem one, TextItem other) {
    return slot(one).compareTo(slot(other));
  }

  private static String plain(TextItem item) {
    return ANNOTATION.matcher(item.code().strip()).replaceAll("");
  }
}
